#!/usr/bin/env bash
# Whole processes, from DIMACS file to printed answer, against the two baselines and the
# general SAT solvers named in PEERS. Programs take turns, so that noise hits them alike.
# usage: run.sh BIN_FOLDER BOOST_BASELINE TUNED_BASELINE WRITE_SHAPE     settings: VARIABLES, RUNS, PEERS
set -euo pipefail
export LC_ALL=C
bin=$(realpath "$1")
boost=$(realpath "$2")
baseline=$(realpath "$3")
write_shape=$(realpath "$4")
variables=${VARIABLES:-2000000}
runs=${RUNS:-3}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

programs=(baseline boost solve project3 check)
for peer in ${PEERS-}; do
  command -v "$peer" >/dev/null || { echo "$peer is not installed" >&2 && exit 2; }
  programs+=("$peer")
done

generate() {
  case $1 in
    sparse) set -- random --clauses $((variables * 9 / 10)) ;;
    dense) set -- random --clauses $((variables * 2)) ;;
    planted | chain | cycle) ;;
    *) "$write_shape" "$1" "$variables" >input.cnf && return ;;
  esac
  "$bin/twosat" generate "$@" --variables "$variables" --format dimacs >input.cnf
}

# Appends "family program seconds kilobytes" to the log, and leaves the exit code in $status.
measure() {
  local command start
  case $2 in
    baseline) command=("$baseline" input.cnf) ;;
    boost) command=("$boost" input.cnf) ;;
    solve | check) command=("$bin/twosat" "$2" input.cnf) ;;
    project3) rm -f input_part?.txt && command=("$bin/project3" input.cnf) ;;
    minisat) command=(minisat input.cnf /dev/null) ;;
    *) command=("$2" input.cnf) ;;
  esac
  status=0
  start=$EPOCHREALTIME
  /usr/bin/time -q -f %M -o memory "${command[@]}" >/dev/null 2>errors || status=$?
  echo "$1 $2 $start $EPOCHREALTIME $(<memory)" | awk '{ print $1, $2, $4 - $3, $5 }' >>log
}

mapfile -t families < <("$write_shape")
families+=(sparse planted dense chain cycle)
for family in "${families[@]}"; do
  echo "measuring $family" >&2
  generate "$family"
  for ((run = 0; run < runs; run++)); do
    for i in "${!programs[@]}"; do
      program=${programs[i]}
      if ((i >= 5 && run > 0)); then continue; fi # The general solvers are slow enough to run once.
      measure "$family" "$program"
      case $program in
        baseline) verdict=$status wanted=$status ;;
        project3 | check) wanted=0 ;;
        *) wanted=$verdict ;;
      esac
      if [ "$status" != "$wanted" ] || ((verdict != 10 && verdict != 20)); then
        echo "$program ended with $status on $family, and the baseline with $verdict" >&2
        cat errors >&2
        exit 1
      fi
    done
  done
  if [ "$(head -c 2 input_part3.txt)" = -1 ]; then written=20; else written=10; fi
  [ "$written" = "$verdict" ] || { echo "project3 disagrees on $family" >&2 && exit 1; }
done

echo "$variables variables; medians of $runs; seconds (times faster than the tuned baseline), peak MB"
sort -k3,3g log | awk -v families="${families[*]}" -v programs="${programs[*]}" '
  { seconds[$1, $2, ++count[$1, $2]] = $3; if ($4 > peak[$1, $2]) peak[$1, $2] = $4 }
  function median(f, p) { return seconds[f, p, int((count[f, p] + 1) / 2)] }
  END {
    columns = split(programs, program); rows = split(families, family)
    printf "%-14s", ""
    for (c = 1; c <= columns; c++) printf "%21s", program[c]
    for (r = 1; r <= rows; r++) {
      printf "\n%-14s", family[r]
      for (c = 1; c <= columns; c++) {
        ratio = median(family[r], "baseline") / median(family[r], program[c])
        logs[c] += log(ratio)
        if (r == 1 || ratio < worst[c]) worst[c] = ratio
        printf "%21s", sprintf("%.3f (%4.1fx) %4d", median(family[r], program[c]), ratio, peak[family[r], program[c]] / 1024)
      }
    }
    printf "\n%-14s", "mean, worst"
    for (c = 1; c <= columns; c++) printf "%21s", sprintf("%.1fx, %.1fx", exp(logs[c] / rows), worst[c])
    print ""
  }'
echo "All verdicts agree."
