#!/usr/bin/env bash
# Runs project3 on the inputs, judges its files and prints a score table.
# usage: score.sh BIN_FOLDER [--show] INPUT...     --show also prints each input and its three files
set -euo pipefail
bin=$(realpath "$1")
shift
show=
if [ "$1" = --show ]; then show=1 && shift; fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

row() { printf '%-10s %7s %7s %7s %8s\n' "$@"; }
failed=0
table=$(row case "part 1" "part 2" "part 3" score)
for input in "$@"; do
  name=$(basename "${input%.*}")
  path=$(realpath "$input")
  (cd "$work" && "$bin/project3" "$path") || failed=1
  if [ -n "$show" ]; then
    echo
    for file in "$input" "$work/$name"_part?.txt; do
      echo "${file#"$work"/}:"
      sed 's/^/    /' "$file"
    done
    echo
  fi
  verdict=$("$bin/twosat" check "$input" --dir "$work") || { failed=1 && echo "$verdict" >&2; }
  mapfile -t scores < <(sed -n 's/^[ps].*: //p' <<<"$verdict")
  table+=$'\n'$(row "$name" "${scores[@]}")
done
echo "$table"
exit "$failed"
