#!/usr/bin/env bash
# Runs a GoogleTest program as several processes at once, and adds up their last lines.
# usage: shards.sh COUNT PROGRAM [ARGUMENT...]
set -u
count=$1
shift
logs=$(mktemp -d)
trap 'rm -rf "$logs"' EXIT

# More shards than processes, so that one slow shard does not hold up the rest. xargs, unlike &,
# leaves Ctrl-C as it is for the tests that send it.
# shellcheck disable=SC2016 # for the inner shell
seq 0 $((32 * count - 1)) | GTEST_TOTAL_SHARDS=$((32 * count)) logs=$logs xargs -P "$count" -I '{}' \
  sh -c 'GTEST_SHARD_INDEX={} "$@" >"$logs/{}" 2>&1 || echo "shard {} failed with status $?" >>"$logs/{}"' sh "$@"

cat "$logs"/* | awk '
  /^[0-9]+ passed, / { passed += $1; failed += $3; skipped += $5; next }
  /^shard [0-9]+ failed / { broken = 1 }
  !/^(\[==========\]|\[  PASSED  \]|Note: )/
  END {
    if (broken && !failed) failed = 1
    print passed + 0 " passed, " failed + 0 " failed" (skipped ? ", " skipped " skipped" : "")
    exit failed > 0
  }'
