#!/bin/sh
# Packs the Gradescope autograder. usage: gradescope.sh TWOSAT SCRATCH_FOLDER ZIP
# The settings come from the environment; docs/grading-reference.md lists them. The defaults fit
# Gradescope's own: 768 MB, half a processor and ten minutes.
set -eu
twosat=$(cd "$(dirname "$1")" && pwd)/twosat
work=$2
archive=$3
minutes=${MINUTES:-10}
most_minutes=40 # the longest timeout that Gradescope allows
case $minutes in *[!0-9]* | 0*) minutes=0 ;; esac
if [ "${#minutes}" -gt 2 ] || [ "$minutes" -lt 1 ] || [ "$minutes" -gt $most_minutes ]; then
  echo "MINUTES must be a whole number from 1 to $most_minutes, the most that Gradescope allows" >&2
  exit 2
fi

rm -rf "$work" "$archive"
mkdir -p "$work/zip/twosat" "$(dirname "$archive")"
kit=${KIT:-$work/kit}
[ -n "${KIT:-}" ] || "$twosat" starter "$kit" --memory 512 >/dev/null
cp -RL "${CASES:-$kit/testcases}" "$work/zip/cases"
# Of the rest of the kit, the grader needs only the rules, the main program and the self-check.
mkdir "$work/zip/kit"
for file in course.txt check.py check.sh .official Main.cc main.py Main.java; do
  [ ! -e "$kit/$file" ] || cp -RL "$kit/$file" "$work/zip/kit"
done
setting() { tr '[:upper:]' '[:lower:]' 2>/dev/null <"$kit/course.txt" | sed -n "s/^[[:space:]]*$1[[:space:]]*=[[:space:]]*\([0-9.]*\).*/\1/p" | grep . || echo "$2"; }
version=$(setting version '')
language=cpp packages=
if [ -e "$kit/main.py" ]; then
  language=python packages="python3${version:+ python$(echo "$version" | cut -d. -f1,2)}"
elif [ -e "$kit/Main.java" ]; then
  language=java packages=default-jdk-headless
  [ -z "$version" ] || packages=openjdk-${version%%.*}-jdk-headless
fi
"$twosat" starter "$work/model" --solution --language $language >/dev/null
cp tools/platforms/gradescope/* "$work/zip"
tar -cf - --exclude node_modules Makefile Main.cc SatSolver.h SatSolver.cc include src support handover check tools scripts testcases expected |
  tar -xf - -C "$work/zip/twosat"

set -- --kit kit
[ -z "${POINTS:-}" ] || set -- "$@" --points "$POINTS"
[ -z "${TIMEOUT:-}" ] || set -- "$@" --timeout "$TIMEOUT"
[ -z "${MEMORY:-}" ] || set -- "$@" --memory "$MEMORY"
[ -z "${STACK:-}" ] || set -- "$@" --stack "$STACK"
if [ -n "${COURSE_MAIN:-}" ]; then
  cp "$COURSE_MAIN" "$work/zip/Main.cc"
  set -- "$@" --main Main.cc
fi
[ -z "${RUN_COMMAND:-}" ] || set -- "$@" --run "$RUN_COMMAND"
[ -z "${BUILD_COMMAND:-}" ] || set -- "$@" --build "$BUILD_COMMAND"
printf '%s\n' "$@" >"$work/zip/options"
echo "$packages ${APT_PACKAGES:-}" >"$work/zip/packages"
seconds=$((60 * minutes - 30))
echo "$seconds" >"$work/zip/seconds"

# A wrong setting should show here, and not when the first student submits.
# With --run, an empty submission stands in for the model solution.
if [ "$(uname)" = Linux ]; then
  [ -z "${RUN_COMMAND:-}" ] || { rm -r "$work/model" && mkdir "$work/model"; }
  # In a course with marks, even the model is left waiting for them.
  (cd "$work/zip" && "$twosat" grade ../model --cases cases --out ../trial --no-debug "$@" >/dev/null) ||
    grep -qs '^  "score"' "$work/trial/model/results.json" || exit 2
fi

timeout=${TIMEOUT:-$(setting timeout 10)}
memory=${MEMORY:-$(setting memory 1024)}
# On half a processor an endless loop takes twice the limit. Building and debugging come on top.
count=$(find "$work/zip/cases" -iname '*.txt' -o -iname '*.cnf' -o -iname '*.in' -o -name '*.xz' | wc -l)
awk -v count="$count" -v timeout="$timeout" -v seconds="$seconds" -v memory="$memory" -v most=$most_minutes 'BEGIN {
  worst = 2 * count * timeout + 120
  needed = int((worst + 89) / 60)
  spare = (60 * most - 30 - 120) / 2
  if (worst > seconds) {
    printf "warning: a program that loops on every case takes %d s. ", worst
    if (needed <= most) printf "Lower TIMEOUT, or raise MINUTES and Gradescope'\''s timeout to %d minutes.\n", needed
    else printf "Gradescope allows at most %d minutes. Set MINUTES and its timeout to %d, and lower TIMEOUT to %g or use fewer cases.\n", most, most, int(100 * spare / count) / 100
  }
  if (memory > 512) printf "warning: raise Gradescope'\''s memory to at least %d MB.\n", memory + 256
}' >&2

(cd "$work/zip" && zip -qr - .) >"$archive"
! grep -qiE '^[[:space:]]*marks[[:space:]]*=' "$kit/course.txt" 2>/dev/null ||
  echo "On Gradescope, add a question for each mark, and give the autograder the rest of the 100 points."
! grep -qiE '^[[:space:]]*(due|late_[a-z]*)[[:space:]]*=' "$kit/course.txt" 2>/dev/null ||
  echo "The autograder takes nothing off for late work. Set the deadline on Gradescope."
[ -z "$version" ] || echo "For version $version, choose a base image that offers the package ${packages##* }."
echo "Upload $archive to Gradescope."
