# shellcheck shell=bash disable=SC2034 # root is for the scripts that source this
set -uo pipefail
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
chmod 755 "$work"
unset MAKEFLAGS MAKELEVEL TWOSAT_BUILD_CACHE

skip=77

# Runs each function as a test, in a scratch folder of its own. $root is the checkout. A function
# that ends with status $skip is skipped. FILTER picks functions by name, and LEAVE_OUT names some
# to skip.
run_each() {
  local passed=0 failed=0 skipped=0 route status
  for route in ${FILTER:-"$@"}; do
    mkdir "$work/$route"
    (
      [[ " ${LEAVE_OUT:-} " != *" $route "* ]] || exit $skip
      unset FILTER
      set -ex
      cd "$work/$route"
      "$route"
    ) >"$work/log" 2>&1
    status=$?
    if [ "$status" -eq 0 ]; then
      echo "ok      $route"
      passed=$((passed + 1))
    elif [ "$status" -eq $skip ]; then
      echo "skipped $route"
      skipped=$((skipped + 1))
    else
      echo "FAILED  $route"
      tail -n 40 "$work/log"
      failed=$((failed + 1))
    fi
  done
  echo "$passed passed, $failed failed, $skipped skipped"
  [ "$failed" -eq 0 ]
}
