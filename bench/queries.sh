#!/usr/bin/env bash
# How the queries grow: whole processes at a tenth of VARIABLES and at all of them.
# usage: queries.sh BIN_FOLDER WRITE_SHAPE     settings: VARIABLES
set -euo pipefail
export LC_ALL=C
twosat=$(realpath "$1")/twosat
write_shape=$(realpath "$2")
variables=${VARIABLES:-2000000}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

write() {
  case $1 in
    star) awk -v n="$2" 'BEGIN { print n, n - 1; for (i = 2; i <= n; i++) print -i, i % 2 ? 1 : -1 }' ;;
    # Two colours for a path that ends in a triangle.
    triangle) awk -v n="$2" 'BEGIN { print n, 2 * n; for (i = 1; i <= n; i++) { j = i < n ? i + 1 : n - 2; print i, j; print -i, -j } }' ;;
    # A ladder for at most one of n/2 items, of which the first or the last is asked for.
    request) awk -v m=$(($2 / 2)) 'BEGIN { print 2 * m, 3 * m - 1; print 1, m; for (i = 1; i <= m; i++) { print -i, m + i; if (i > 1) { print 1 - m - i, m + i; print 1 - m - i, -i } } }' ;;
    # Twenty layers, in which each variable implies two of the next, with a few conflicts in the last.
    layers) awk -v w=$(($2 / 20)) 'function any(layer) { seed = seed * 16807 % 2147483647; return layer * w + 1 + seed % w }
      BEGIN { seed = 1; print 20 * w, 38 * w + 3; for (i = 0; i < 38 * w; i++) print -1 - int(i / 2), any(int(i / 2 / w) + 1); for (i = 0; i < 3; i++) print -any(19), -any(19) }' ;;
    *) "$write_shape" "$@" ;;
  esac
}

seconds() {
  local start=$EPOCHREALTIME status=0
  "$twosat" solve "$@" >/dev/null || status=$?
  [ "$status" = "$verdict" ] || { echo "twosat solve $* ended with $status" >&2 && exit 1; }
  awk -v start="$start" -v end="$EPOCHREALTIME" 'BEGIN { print end - start }'
}

echo "seconds at $((variables / 10)) and at $variables variables, and their ratio"
for shape in $("$write_shape") star triangle request layers; do
  write "$shape" $((variables / 10)) >small
  write "$shape" "$variables" >large
  verdict=0
  "$twosat" solve small >/dev/null || verdict=$?
  if [ "$verdict" = 10 ]; then queries=(--backbone "--all --limit 10"); else queries=("--core /dev/null"); fi
  printf '%-14s' "$shape"
  for query in "${queries[@]}"; do
    read -ra words <<<"$query"
    small=$(seconds small "${words[@]}")
    large=$(seconds large "${words[@]}")
    awk -v query="${words[0]}" -v a="$small" -v b="$large" 'BEGIN { printf "%12s %6.2f %6.2f %5.1fx", query, a, b, b / a }'
  done
  echo
done
