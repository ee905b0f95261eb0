#!/usr/bin/env bash
# Times a class's first run against the same command again, which has nothing to do. The class is
# graded in the quickest way, with --no-debug, once as folders and once as git clones.
# usage: regrade.sh FOLDER_OF_TWOSAT
set -euo pipefail
export LC_ALL=C
twosat=$1/twosat
students=${STUDENTS:-30}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$twosat" starter "$work/kit" >/dev/null
"$twosat" starter "$work/model" --solution >/dev/null
for student in $(seq "$students"); do
  mkdir -p "$work/folders/$student"
  cp "$work"/model/SatSolver.* "$work/folders/$student"
  echo "// Student $student" >>"$work/folders/$student/SatSolver.h"
done
cp -r "$work/folders" "$work/clones"
for clone in "$work"/clones/*; do
  git -C "$clone" init -q && git -C "$clone" add -A
  git -C "$clone" -c user.name=a -c user.email=a@example.org commit -qm work
done

seconds_to_grade() {
  local start=$EPOCHREALTIME
  "$twosat" grade "$work/$1"/* --kit "$work/kit" --out "$work/out-$1" --no-debug --similarity "${@:2}" &>/dev/null || exit
  awk -v from="$start" -v to="$EPOCHREALTIME" 'BEGIN { print to - from }'
}

compare() {
  local first repeat
  first=$(seconds_to_grade "$@")
  repeat=$(seconds_to_grade "$@")
  awk -v what="$students $1" -v a="$first" -v b="$repeat" 'BEGIN {
    printf "%s: %.1f s for the first run, and %.2f s for a repeat (%.1f%%)\n", what, a, b, 100 * b / a }'
}

compare folders
compare clones --deadline 2100-01-01T00:00Z
