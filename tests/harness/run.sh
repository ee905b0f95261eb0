#!/usr/bin/env bash
# Runs each test of a GoogleTest program in a process of its own, so that a crash or a hang names its
# test. It shows the output of those that fail or are skipped, and with V=1 the time of each.
# With SAMPLE, it runs only those that sample.sh takes.
# A test whose name contains $NO_SKIP fails if it is skipped.
# usage: run.sh JOBS SECONDS FILTER PROGRAM
set -uo pipefail
jobs=$1
export seconds=$2 program=$4
logs=$(mktemp -d)
# Many tests have the grader compile the same files.
export logs TWOSAT_BUILD_CACHE=${TWOSAT_BUILD_CACHE:-$logs/cache}
trap 'rm -rf "$logs"' EXIT

run_one() {
  local log=$logs/${1//\//-}.log verdict=failed
  timeout --kill-after 5 "$seconds" "$program" --gtest_brief=1 --gtest_filter="$1" >"$log" 2>&1
  case $? in
    0) if grep -q '^\[  PASSED  \] 1 test' "$log"; then verdict=passed; else verdict=skipped; fi ;;
    124) echo "It was stopped at its time limit of $seconds s." >>"$log" ;;
    *) echo "It ended with status $?." >>"$log" ;;
  esac
  if [ "$verdict" = skipped ] && [ -n "${NO_SKIP:-}" ] && [[ $1 == *"$NO_SKIP"* ]]; then
    echo "It was skipped, which NO_SKIP=$NO_SKIP forbids." >>"$log"
    verdict=failed
  fi
  echo "$verdict" >>"$logs/verdicts"
  if [ "$verdict" != passed ]; then
    printf '%s\n' "$1 $verdict:"$'\n'"$(grep -Eav '^(\[[ =A-Z]{10}\]|Running main)' "$log" | sed 's/^/  /')"
  elif [ -n "${V:-}" ]; then
    sed -n "s|^\[==========\].*(\(.*\) total)|\1 $1|p" "$log"
  fi
}
export -f run_one

touch "$logs/verdicts"
# xargs, unlike &, leaves Ctrl-C as it is for the tests that send it.
# shellcheck disable=SC2016 # for awk and the inner shell
"$program" --gtest_list_tests --gtest_filter="$3" |
  awk '/^[^ ]+\.( |$)/ { suite = $1 } /^  / { print suite $1 }' |
  "$(dirname "$0")/sample.sh" | tee "$logs/tests" |
  env -u SAMPLE xargs -P "$jobs" -I '{}' bash -c 'run_one "$0"' '{}'

passed=$(grep -c passed "$logs/verdicts")
skipped=$(grep -c skipped "$logs/verdicts")
failed=$(($(wc -l <"$logs/tests") - passed - skipped))
[ -s "$logs/tests" ] || echo "No test matches '$3'."
echo "$passed passed, $failed failed$([ "$skipped" -eq 0 ] || echo ", $skipped skipped")"
[ -s "$logs/tests" ] && [ "$failed" -eq 0 ]
