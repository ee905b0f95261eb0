#!/usr/bin/env bash
# Times `twosat schedule` on generated schools. usage: schools.sh [PATH_OF_TWOSAT]
set -euo pipefail
export LC_ALL=C
twosat=${1:-./twosat}
school=$(mktemp)
trap 'rm -f "$school"' EXIT

# Runs an awk program that fills hours[t, c] and free[t, s], and prints the school.
make_school() {
  awk -v teachers="$1" -v cohorts="$2" '
    function below(n) { state = state * 48271 % 2147483647; return state % n }
    BEGIN {
      state = 1; split("Mon Tue Wed Thu Fri", day)
      '"$3"'
      printf "{\"hours\": ["
      for (t = 0; t < teachers; t++) {
        for (c = 0; c < cohorts; c++) printf "%s%d", c ? "," : t ? "],\n[" : "[", (t, c) in hours ? hours[t, c] : 0
      }
      printf "]], \"available\": ["
      for (t = 0; t < teachers; t++) {
        printf "%s", t ? "],\n[" : "["; comma = ""
        for (s = 0; s < 50; s++) if ((t, s) in free) { printf "%s\"%s %d\"", comma, day[int(s / 10) + 1], s % 10 + 1; comma = "," }
      }
      print "]]}"
    }' >"$school"
}

measure() {
  local start=$EPOCHREALTIME answer
  answer=$("$twosat" schedule "$school" | grep -m 1 -E 'no timetable|Method|unknown' | cut -c 1-110) || [ $? -ne 2 ]
  awk -v what="$1" -v from="$start" -v to="$EPOCHREALTIME" -v answer="$answer" 'BEGIN { printf "%-52s %5.2f s  %s\n", what, to - from, answer }'
}

for lessons in 51 21; do
  make_school "$lessons" 1 'for (t = 0; t < teachers; t++) { hours[t, 0] = 1; for (s = 0; s < 50; s++) free[t, s] }'
  measure "$lessons lessons for one cohort"
done

make_school 10000 500 'for (t = 0; t < teachers; t++) {
  s = below(50); other = (s + 1 + below(49)) % 50; free[t, s]; free[t, other]
  for (left = 1 + below(2); left > 0; left--) { do c = below(cohorts); while ((c, s) in busy); busy[c, s]; hours[t, c]++; s = other } }'
measure "10,000 two-slot teachers, 500 cohorts"

for load in 20 30 40 48; do
  make_school 60 20 'for (t = 0; t < teachers; t++) for (s = 0; s < 50; s++) if (below(10) < 8) free[t, s]
    for (c = 0; c < cohorts; c++) for (h = 0; h < '"$load"'; h++) hours[(3 * c + 7 * (h % 12)) % teachers, c]++'
  measure "60 teachers 80% free, 20 cohorts of $load hours"
done

for spare in 0 1; do
  make_school 15 10 'for (t = 0; t < teachers; t++) for (s = 0; s < 50; s++) if (s % 10 < 5 && (s < 40 || t < 9 - 2 * '$spare')) free[t, s]
    for (c = 0; c < cohorts; c++) for (i = 0; i < 5; i++) hours[(c + 3 * i) % teachers, c] = i ? 5 : 5 - '$spare
  measure "10 cohorts of $((25 - spare)) hours, $((9 - 2 * spare)) teachers on Friday"
done

for slots in 13 50; do
  make_school 13 12 'for (c = 0; c < cohorts; c++) { free[c, 0]; free[c, 1]; hours[c, c] = 2; hours[12, c] = 1 }
    for (s = 0; s < '$slots'; s++) free[12, s]'
  measure "12 tutors, and Music free in $slots slots"
done

# Made from a timetable without a gap. A teacher is free for those lessons, and at random.
for shape in "80 80 100" "100 80 50" "24 16 30"; do
  read -r teachers cohorts percent <<<"$shape"
  make_school "$teachers" "$cohorts" 'for (t = 0; t < teachers; t++) who[t] = t
    for (s = 0; s < 50; s++) for (c = 0; c < teachers; c++) {
      i = c + below(teachers - c); t = who[i]; who[i] = who[c]; who[c] = t
      if (c < cohorts) hours[t, c]++
      if (c < cohorts || below(100) < '"$percent"') free[t, s] }'
  measure "$teachers teachers, $cohorts cohorts without a gap"
done
