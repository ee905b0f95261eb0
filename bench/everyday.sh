#!/usr/bin/env bash
# Whole processes at everyday sizes against the two baselines, which always get the tidy
# file. twosat also gets the same formula with odd lines in it, and with names.
# usage: everyday.sh BIN_FOLDER BOOST_BASELINE TUNED_BASELINE WRITE_SHAPE     settings: RUNS
set -euo pipefail
export LC_ALL=C
twosat=$(realpath "$1")/twosat
boost=$(realpath "$2")
baseline=$(realpath "$3")
write_shape=$(realpath "$4")
runs=${RUNS:-15}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# Every 500 lines, a comment and two clauses on one line.
disturbed() { awk 'NR > 1 && NR % 500 == 0 { printf "c part %d\n%s ", NR, $0; next } { print }'; }
named() {
  awk 'function literal(l) { return l < 0 ? "!item" (-l) : "item" l }
       NR > 1 { print literal($1) ($2 ? " | " literal($2) : "") }'
}

# Appends "column seconds" to the log, and leaves the exit code in $status.
measure() {
  local start=$EPOCHREALTIME
  status=0
  "${@:2}" >/dev/null || status=$?
  echo "$1 $start $EPOCHREALTIME" >>log
}

echo "medians of $runs; milliseconds (times as fast as the tuned baseline)"
printf '%-10s %8s %9s %15s %15s %15s %15s\n' shape clauses tuned Boost tidy untidy names
for shape in packages labels ladders order threshold; do
  for variables in 15000 100000; do
    "$write_shape" $shape $variables >tidy
    disturbed <tidy >untidy
    named <tidy >names
    rm -f log
    for ((run = 0; run < runs; run++)); do
      measure baseline "$baseline" tidy
      verdict=$status
      for column in boost tidy untidy names; do
        if [ $column = boost ]; then measure boost "$boost" tidy; else measure $column "$twosat" solve $column; fi
        [ $status = $verdict ] || { echo "the verdicts on $shape differ" >&2 && exit 1; }
      done
    done
    awk '{ print $1, 1000 * ($3 - $2) }' log | sort -k2,2g | awk -v shape=$shape -v clauses=$(($(wc -l <tidy) - 1)) -v runs="$runs" '
      ++seen[$1] == int((runs + 1) / 2) { median[$1] = $2 }
      function cell(file) { return sprintf("%.1f (%.1fx)", median[file], median["baseline"] / median[file]) }
      END { printf "%-10s %8d %9.1f %15s %15s %15s %15s\n", shape, clauses, median["baseline"], cell("boost"), cell("tidy"), cell("untidy"), cell("names") }'
  done
done | tee table
tr -d '(x)' <table | awk '
  { for (i = 7; i <= 11; i += 2) { logs[i] += log($i); if (NR == 1 || $i < worst[i]) worst[i] = $i } }
  END { split("tidy untidy names", name)
        for (i = 7; i <= 11; i += 2) printf "%s: geometric mean %.1fx, worst %.1fx\n", name[(i - 5) / 2], exp(logs[i] / NR), worst[i] }'
