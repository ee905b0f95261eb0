#!/usr/bin/env bash
# As near to other people's machines as Debian gets. docs/installing.md says what that shows.
# shellcheck source=tests/routes/each.sh
. tests/routes/each.sh
course_main=tools/kit/cpp/course/Main.cc

# Ubuntu 22.04. The copy of the build saves compiling again.
without_cadical() {
  make -C "$root" all build/release/run-tests
  cp -a "$root/build/release" build
  mkdir bin
  ln -s /usr/bin/* bin
  rm -f bin/cadical
  PATH=$PWD/bin make -C "$root" BUILD="$PWD/build" BIN="$PWD/build" CADICAL=no run-tests \
    FILTER='Scheduling.*:SchoolFile.*:Solver.*:*Cadical*'
  if grep -q CaDiCaL6Solver build/twosat-course; then return 1; fi
}

# macOS's compiler and library. Debian's compiled C++ libraries do not link with libc++, so
# GoogleTest is built here, and project3 gets the Main.cc that needs no Boost.
clang_with_libcxx() {
  local compiler="clang++ -stdlib=libc++" gtest=/usr/src/googletest/googletest part
  local grader_tests='Grad*:AnyLanguage.*:Caching.*:Classroom.*:Deadline.Each*:Debug.*:Feedback.*:HandedIn.*:Matching.*:SheetLayout.*:Regrading.*:Similarity.*'
  grader_tests+=':StoredGrades.*:Sandbox*:WithKit.*:*SelfCheck.*:In/*:Adjusting.*:GitVersions.*:WholeJava*:WholeProfile.*:Locate.*'
  grader_tests+=':Remembering.*:OthersFiles.*:FourthRelease.*:LateWork.*:Marking.*:Disguise.*:OwnCode.A*:OwnCode.Libraries*:KitPolicy.Weights*:WholeKitVersion.*:WholeRightAnswers.*'
  "$root/scripts/packages.sh" install libcxx
  CXX=$compiler "$root/scripts/packages.sh" check compiler || return $skip
  for part in gtest-all:gtest gtest_main:gtest_main; do
    $compiler -std=c++20 -I$gtest -c "$gtest/src/${part%:*}.cc"
    ar rcs "lib${part#*:}.a" "${part%:*}.o"
  done
  make -C "$root" run-tests BUILD="$PWD" BIN="$PWD" CXX="$compiler" CXXFLAGS=-O0 LDFLAGS="-L$PWD" \
    CPPFLAGS=-DTWOSAT_NOT_LINUX CADICAL=no MAIN=$course_main \
    FILTER="-$grader_tests:Docs.Examples*:Project3.*"
  ./twosat grade . --cases . --out . 2>&1 | grep 'needs Linux' || [ "${PIPESTATUS[*]}" = "2 0" ]
}

# Windows. There is no Boost.Filesystem to link with, so our own Main.cc is only compiled.
mingw() {
  "$root/scripts/packages.sh" install mingw wine
  make -C "$root" windows
  x86_64-w64-mingw32-g++-posix -std=c++20 -Wall -Wextra -Werror -isystem "$root/build/windows/include" \
    -I"$root" -I"$root/include" -fsyntax-only "$root/Main.cc"
  make -C "$root" all
  "$root/tests/routes/under_wine.sh" "$root"
}

run_each without_cadical clang_with_libcxx mingw
