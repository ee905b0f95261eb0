#!/usr/bin/env bash
# Times `twosat grade --similarity` on 500 submissions. Each is one of the project's solvers with a
# few lines left out, so nearly all pairs share code, which is the most work.
# usage: similarity.sh FOLDER_OF_TWOSAT
set -euo pipefail
export LC_ALL=C
twosat=$1/twosat
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

solvers=(tests/harness/solver tests/mistakes/second tests/mistakes/third examples/faulty-solver)
mkdir "$work/cases"
cp testcases/input1.txt "$work/cases"
for student in $(seq 500); do
  mkdir -p "$work/class/$student"
  awk -v seed="$student" 'BEGIN { srand(seed) } rand() > 0.05' "${solvers[student % 4]}"/SatSolver.* \
    >"$work/class/$student/solver.cc"
done

# The programs are not built or run.
seconds_to_grade() {
  local start=$EPOCHREALTIME
  rm -rf "$work/out"
  "$twosat" grade "$work"/class/* --cases "$work/cases" --out "$work/out" --run true --no-debug "$@" &>/dev/null
  awk -v from="$start" -v to="$EPOCHREALTIME" 'BEGIN { printf "%.1f", to - from }'
}

without=$(seconds_to_grade)
with=$(seconds_to_grade --similarity)
awk -v a="$without" -v b="$with" -v pairs="$(($(wc -l <"$work/out/similarity.csv") - 1))" 'BEGIN {
  printf "500 submissions: %s s without --similarity, and %s s with it (%.2f times), for %d pairs\n", a, b, b / a, pairs }'
