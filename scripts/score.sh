#!/bin/sh
# Runs project3 on the inputs, judges its files and prints a score table.
# usage: score.sh BIN_FOLDER [--show] INPUT...     --show prints each input and its three files instead
set -eu
bin=$(cd "$1" && pwd)
shift
show=
if [ "$1" = --show ]; then show=1 && shift; fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

row() { printf '%-10s %7s %7s %7s %8s\n' "$@"; }
failed=0
[ -n "$show" ] || row case "part 1" "part 2" "part 3" score
for input in "$@"; do
  name=$(basename "${input%.*}")
  path=$(cd "$(dirname "$input")" && pwd)/$(basename "$input")
  (cd "$work" && "$bin/project3" "$path") || failed=1
  if [ -n "$show" ]; then
    printf '\n$ ./project3 %s\n' "$input"
    for file in "$input" "$work/$name"_part?.txt; do
      echo "${file#"$work"/}:"
      sed 's/^/    /' "$file"
    done
    echo
    continue
  fi
  verdict=$("$bin/twosat" check "$input" --dir "$work") || { failed=1 && echo "$verdict" >&2; }
  # shellcheck disable=SC2046 # four scores
  row "$name" $(echo "$verdict" | sed -n 's/^[ps].*: //p')
done
exit "$failed"
