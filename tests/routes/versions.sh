#!/usr/bin/env bash
# The kits on the oldest and the newest Python and Java, and under Wine. These come from conda-forge.
# shellcheck source=tests/routes/each.sh
. tests/routes/each.sh

# Installs these packages, and puts them first in PATH.
use() {
  command -v micromamba || return $skip
  micromamba create --quiet --yes --prefix "$PWD/conda" --channel conda-forge "$@"
  PATH=$PWD/conda/bin:$PATH
}

# check STATUS KIT ARGUMENT...   leaves what check.py printed in the file "printed".
check() {
  local status=0
  # Under Wine, Python starts only if its three streams are pipes.
  true | "${python[@]}" "$2/check.py" "${@:3}" 2>&1 | tee printed || status=$?
  test "$status" -eq "$1"
}
python=(python3 -W error::DeprecationWarning)

kit() {
  "$root/twosat" starter "$1" --language "$1" --solution
  [ -z "${2:-}" ] || sed -i "s/^version = .*/version = $2/" "$1/course.txt"
}

the_python_kit() {
  kit python 3.9
  check 0 python input1 input2 input16
  sed -i 's/in self.on_stack:/in self.index:/' python/sat_solver.py
  check 1 python input7
  grep -A1 'A small change in' printed | grep 'sat_solver.py:91:'

  # A recursive search gets through the longest small case, and not through a large one.
  cp "$root/tests/mistakes/python/closures/sat_solver.py" python
  sed -i -e '1i import sys; sys.setrecursionlimit(10**6)' \
    -e 's/strongconnect(w)/[& for _ in "."]/' python/sat_solver.py
  check 1 python input13 input14 input21 --score-only
  grep '^score: 76.67/100' printed
}

the_java_kit() {
  kit java 11
  check 0 java input1 input2 input16
  sed -i 's/Math.min(v.lowLink/Math.max(v.lowLink/' java/SatSolver.java
  check 1 java input6
  grep -A1 'A small change in' printed | grep 'SatSolver.java:128:'
}

oldest_python() {
  use python=3.9
  the_python_kit
  kit cpp
  check 0 cpp input1 input2 input16
}

newest_python() {
  use python
  the_python_kit
  grep "is newer than the course's 3.9" printed
  cp python/sat_solver.py right.py
  for code in 'f"{"a"}"' "f\"{'\\n'}\"" $'f"{1\n}"' 'type A = int'; do
    { echo "$code" && cat right.py; } >python/sat_solver.py
    check 1 python input1
    grep 'sat_solver.py:1 has syntax of a later version' printed
  done
  for code in "f\"{'a'}\\n\"" 'f"""{"a"}"""' "f\"{f'{1:>{2}}'}\"" $'f"""{1\n}"""'; do
    { echo "$code" && cat right.py; } >python/sat_solver.py
    check 0 python input1
  done
  kit java
  check 0 java input1
}

oldest_java() {
  use openjdk=11
  the_java_kit
}

newest_java() {
  use openjdk
  the_java_kit
  echo 'class Later { Object last = java.util.List.of(1).getLast(); }' >>java/SatSolver.java
  check 1 java input1
  grep "does not compile as Java 11" printed
}

python_under_wine() {
  "$root/scripts/packages.sh" install wine
  use --platform win-64 "python=${WINDOWS_PYTHON:-3.12}"
  rm -rf conda/lib # Windows could not tell it from Lib.
  export WINEPREFIX=$PWD/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
  unset DISPLAY
  mkdir "$WINEPREFIX"
  wineserver --persistent
  trap 'wineserver --kill || true' EXIT
  wineboot --init
  python=(wine conda/python.exe)
  the_python_kit

  # A change in the last two lines makes the program loop or eat memory where no step is counted.
  cp "$root/tests/mistakes/python/path-based/sat_solver.py" python
  sed -i 's/difference > 0/difference < 0/' python/sat_solver.py
  printf '        if not out: %s(itertools.repeat(0))\n' sum list >>python/sat_solver.py
  check 1 python input1
  grep -A1 'A small change in' printed | grep 'difference < 0'
  sed -i 's/if not out: sum.*/pass/; s/if not out/if out/' python/sat_solver.py
  check 1 python input1 --score-only
  grep 'memory limit' printed
}

routes=(oldest_python newest_python oldest_java newest_java python_under_wine)
# With SAMPLE, one of them is run, which SEED chooses.
[ "${SAMPLE:-1}" -eq 1 ] || routes=("${routes[${SEED:-0} % ${#routes[@]}]}")
run_each "${routes[@]}"
