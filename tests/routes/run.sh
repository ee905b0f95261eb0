#!/usr/bin/env bash
# Takes each way of getting twosat from outside the checkout. The clones see what is committed.
# shellcheck source=tests/routes/each.sh
. tests/routes/each.sh

consume_with_cmake() {
  cmake -S "$root/tests/routes/consumer" -B consumer "$@"
  cmake --build consumer -j "$(nproc)"
  test "$(consumer/consumer)" = "1 1"
}

use_installed() {
  local prefix=$1 flags
  "$prefix/bin/twosat" starter kit
  "$prefix/bin/project3" kit/testcases/input1.txt
  "$prefix/bin/twosat" check kit/testcases/input1.txt
  "$prefix/bin/twosat" explain kit/testcases/input1.txt --html lesson.html
  grep -q '"lesson"' lesson.html
  for page in twosat project3; do
    man --warnings -M "$prefix/share/man" "$page" >page.txt 2>warnings.txt
    grep -q 2-SAT page.txt
    test ! -s warnings.txt
  done
  bash -n "$prefix/share/bash-completion/completions/twosat"
  read -ra flags < <(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs twosat)
  g++ -std=c++20 "$root/tests/routes/consumer/main.cc" "${flags[@]}"
  test "$(./a.out)" = "1 1"
  consume_with_cmake -DCMAKE_PREFIX_PATH="$prefix"
}

# The package is unpacked rather than installed, so that the machine stays as it is.
debian_package() {
  make -C "$root" deb
  apt-get install --simulate "$root"/build/twosat_*.deb
  dpkg-deb --field "$root"/build/twosat_*.deb Depends | grep 'libarchive.*libboost-filesystem'
  dpkg-deb --extract "$root"/build/twosat_*.deb tree
  lintian --fail-on error "$root"/build/twosat_*.deb
  grep -q "Niels Lohmann" tree/usr/share/doc/twosat/copyright.nlohmann-json3-dev
  use_installed "$PWD/tree/usr"
  cmp kit/playground.html "$root/build/playground.html"
}

clone_and_install_with_clang() {
  git clone "file://$root" clone
  make -C clone CXX=clang++ CXXFLAGS=-O0 install DESTDIR="$PWD/tree" PREFIX="/opt/two sat"
  rm -rf clone
  cp -R "tree/opt/two sat" moved
  use_installed "$PWD/moved"
  test ! -e kit/playground.html
  moved/bin/twosat starter bare 2>&1 >/dev/null | grep "students will lack"
  make -C "$root" uninstall DESTDIR="$PWD/tree" PREFIX="/opt/two sat"
  test -z "$(find tree -type f)"
}

# As with MERGE=no, where a file cannot lean on what its neighbours include.
each_file_alone() {
  cd "$root"
  git ls-files '*.cc' | grep -Ev '^tests/(released|mistakes/.*/|harness/solver)|/windows/|^tools/(kit/cpp|debug/inside)/|^examples/' |
    tests/harness/sample.sh | xargs -P "$(nproc)" -n 1 clang++ -std=c++20 -I. -Iinclude -Isrc -fsyntax-only
}

# The build type has no optimisation, which saves time.
install_with_cmake() {
  cmake -S "$root" -B build -DCMAKE_BUILD_TYPE=None -DTWOSAT_PROGRAMS=ON
  cmake --build build -j "$(nproc)"
  cmake --install build --prefix "$PWD/two sat"
  rm -r build
  "two sat/bin/project3" "$root/testcases/input1.txt"
  "two sat/bin/twosat" check "$root/testcases/input1.txt" | grep -x 'score: 100/100'
  consume_with_cmake -DCMAKE_PREFIX_PATH="$PWD/two sat"

  # The two builds have the same commands, and embed the same files.
  cmp <("two sat/bin/twosat" manual) <("$root/twosat" manual)
  "two sat/bin/twosat" starter by-cmake
  "$root/twosat" starter by-make
  diff -r -x playground.html by-cmake by-make
  cmp <("two sat/bin/twosat" explain "$root/testcases/input1.txt" --html -) \
    <("$root/twosat" explain "$root/testcases/input1.txt" --html -)

  # Version 1.0 built only the library, and needed no other for that.
  cmake -S "$root" -B library -DCMAKE_DISABLE_FIND_PACKAGE_Boost=ON 2>warnings.txt
  grep 'programs need Boost.Filesystem' warnings.txt
  if cmake library -DTWOSAT_PROGRAMS=ON; then return 1; fi
}

# As an IDE builds it.
kit_with_cmake() {
  "$root/twosat" starter kit --solution
  cmake -S kit -B build
  cmake --build build -j "$(nproc)"
  objdump -h build/project3 | grep -F .debug_line
  build/project3 kit/testcases/input1.txt
  "$root/twosat" check kit/testcases/input1.txt
}

fetch_content() {
  consume_with_cmake -DTWOSAT_URL="file://$root" -DTWOSAT_COMMIT="$(git -C "$root" rev-parse HEAD)"
}

# Gradescope's Ubuntu 22.04 has GCC 11, the oldest that we support.
gradescope_with_oldest_gcc() {
  make -C "$root" gradescope
  unzip -q "$root/build/autograder.zip" -d source
  AUTOGRADER=$PWD CXX=$(command -v g++-11 || echo g++) CXXFLAGS=-O0 bash source/setup.sh
  source/twosat/twosat starter model --solution
  mkdir cases
  cp model/testcases/input1.txt cases
  source/twosat/twosat grade model --cases cases --out out
  grep '^model,100,' out/grades.csv
}

# The folders are those of Gradescope's specification.
gradescope_autograder() {
  if make -C "$root" gradescope MINUTES=41 2>warnings.txt; then return 1; fi
  grep "from 1 to 40" warnings.txt
  # 21 cases, at twice 53.57 s each, and 150 s for all the rest, are just under 40 minutes.
  make -C "$root" gradescope TIMEOUT=100 2>warnings.txt
  grep "at most 40 minutes.*lower TIMEOUT to 53.57 " warnings.txt
  make -C "$root" gradescope POINTS=20,40,40 TIMEOUT=30 2>warnings.txt
  grep "raise MINUTES" warnings.txt
  export AUTOGRADER=$PWD
  unzip -q "$root/build/autograder.zip" -d source
  cp source/run_autograder .
  # With our objects, make compiles only if the zip lacks a file.
  mkdir source/twosat/build
  cp -R "$root/build/release" source/twosat/build
  find source/twosat -exec touch -r source/setup.sh {} +
  bash source/setup.sh
  mkdir results
  "$root/twosat" starter model --solution
  mkdir submission
  cp model/SatSolver.* submission
  ./run_autograder
  grep '^  "score": 100' results/results.json
  test "$(grep -c '"status": "passed"' results/results.json)" = 63
  grep '"memory_mib": 512' results/results.json
  grep '"max_score": 0.9524' results/results.json

  # Neither a doubt nor a run that is cut off may leave no results, or pass for a grade.
  mkdir submission/v2
  echo 'another solver' >submission/v2/SatSolver.cc
  if ./run_autograder; then return 1; fi
  node -e 'const r = require("./results/results.json"); process.exitCode = r.score === 0 && /not your grade[^]*two different/.test(r.output) ? 0 : 1'
  rm -r submission/v2
  echo 0.01 >source/seconds
  if ./run_autograder; then return 1; fi
  grep 'ran out of time' results/results.json

  "$root/twosat" starter kit --points 10,60,30 --timeout 5
  rm kit/testcases/input??.txt*
  make -C "$root" gradescope KIT="$PWD/kit" STACK=16
  rm -r source/kit source/cases
  unzip -qo "$root/build/autograder.zip" -x 'twosat/*' -d source
  ./run_autograder
  node -e 'const {rules} = require("./results/results.json").extra_data; process.exitCode = [rules.points, rules.timeout, rules.stack_mib].join(" ") === "10,60,30 5 16" ? 0 : 1'

  # The answer -1 is right only on input2, which has half of all weight. The tests count for 80.
  rm kit/testcases/input[4-9].txt
  printf 'marks = style:15; names:5\nweights = input2:2\ndue = 2020-01-01T00:00Z\n' >>kit/course.txt
  make -C "$root" gradescope KIT="$PWD/kit" | grep "a question for each mark"
  rm -r source/kit source/cases
  unzip -qo "$root/build/autograder.zip" -x 'twosat/*' -d source
  sed -i '1i --no-debug' source/options
  sed -i 's/^void SatSolver::findAssignment(.*{$/& out << -1; return;/' submission/SatSolver.cc
  ./run_autograder
  node -e 'const r = require("./results/results.json"); process.exitCode = [r.score, r.tests.reduce((sum, test) => sum + test.max_score, 0)].join(" ") === "68 80" ? 0 : 1'

  for language in python java; do
    "$root/twosat" starter "$language" --language "$language"
    "$root/twosat" starter "$language-model" --language "$language" --solution
    rm "$language"/testcases/input??.txt*
    sed -i 's/^version/Version/' "$language/course.txt"
    make -C "$root" gradescope KIT="$PWD/$language"
    rm -r source/kit source/cases
    unzip -qo "$root/build/autograder.zip" -x 'twosat/*' -d source
    grep -E "(python|openjdk-)$(sed -n 's/^Version = //p' "$language/course.txt")" source/packages
    sed -i '1i --no-debug' source/options
    for expected in "$language:0" "$language-model:100"; do
      rm -r submission && cp -r "${expected%:*}" submission
      ./run_autograder
      grep "^  \"score\": ${expected#*:}" results/results.json
    done
  done

  # A course with commands of its own.
  mkdir cases
  cp "$root"/testcases/input[12].txt cases
  make -C "$root" gradescope CASES="$PWD/cases" RUN_COMMAND='python3 {dir}/solver.py' APT_PACKAGES=python3
  rm -r source/cases submission/*
  unzip -qo "$root/build/autograder.zip" -x 'twosat/*' -d source
  grep -w python3 source/packages
  cp "$root/tests/tools/submission/solvers/solver.py" submission
  ./run_autograder
  grep '^  "score": 100' results/results.json
}

run_each debian_package clone_and_install_with_clang each_file_alone install_with_cmake kit_with_cmake \
  fetch_content gradescope_with_oldest_gcc gradescope_autograder
