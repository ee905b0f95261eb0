#!/bin/sh
# The one list of the packages that each job needs.
#   packages.sh check GROUP...     names what is missing, and installs nothing
#   packages.sh install GROUP...   installs what is missing with apt, and says so
#   packages.sh list GROUP...      prints the Debian package names
set -eu
compiler=${CXX:-g++}

# Each entry is PACKAGE:PROOF, where the proof is a header, a path or a command. A package with a
# question mark is installed if the system has it, and never missed.
entries() {
  case $1 in
    compiler) echo "g++:${compiler%% *}" ;;
    project3) entries compiler && echo "libboost-filesystem-dev:boost/filesystem.hpp" ;;
    # All that twosat.exe needs: Windows has no twosat-course.
    formulas)
      entries compiler
      echo "libcli11-dev:CLI/CLI.hpp nlohmann-json3-dev:nlohmann/json.hpp rapidjson-dev:rapidjson/reader.h"
      echo "libkainjow-mustache-dev:kainjow/mustache.hpp esbuild:esbuild"
      ;;
    twosat)
      entries formulas
      echo "libarchive-dev:archive.h zlib1g-dev:zlib.h libhowardhinnant-date-dev:date/date.h ?libcadical-dev:cadical.hpp"
      echo "libboost-graph-dev:boost/graph/adjacency_list.hpp xz-utils:xz ?bzip2:bzip2 ?zstd:zstd"
      ;;
    cadical) echo "libcadical-dev:cadical.hpp" ;;
    test)
      echo "libgtest-dev:gtest/gtest.h libutf8proc-dev:utf8proc.h ?cadical:cadical graphviz:dot bubblewrap:bwrap ?valgrind:valgrind"
      echo "zip:zip unzip:unzip bzip2:bzip2 xz-utils:xz zstd:zstd procps:pgrep libarchive-tools:bsdtar"
      echo "mount:mount bsdutils:script git:git python3:/usr/bin/python3 default-jdk-headless:/usr/bin/javac"
      ;;
    node) echo "nodejs:node npm:npm" ;;
    playground) entries twosat && entries node && echo "emscripten:em++" ;;
    browser) entries playground && echo "chromium:chromium firefox-esr:firefox-esr fonts-dejavu-core:/usr/share/fonts/truetype/dejavu" ;;
    lint) entries node && echo "clang-format:clang-format clang-tidy:clang-tidy shellcheck:shellcheck mypy:mypy checkstyle:checkstyle" ;;
    fuzz) echo "clang:clang++ libclang-rt-dev:/usr/share/doc/libclang-rt-dev" ;;
    bench) echo "time:/usr/bin/time" ;;
    gradescope) echo "zip:zip" ;;
    deb) echo "dpkg-dev:dpkg-shlibdeps" ;;
    routes) entries playground && echo "cmake:cmake pkg-config:pkg-config git:git man-db:man lintian:lintian" ;;
    platforms) entries libcxx && entries mingw ;;
    oldest-gcc) echo "?g++-11:g++-11" ;;
    libcxx)
      echo "clang:clang++ libc++-dev:/usr/share/doc/libc++-dev libc++abi-dev:/usr/share/doc/libc++abi-dev"
      echo "googletest:/usr/src/googletest"
      ;;
    mingw) echo "g++-mingw-w64-x86-64-posix:x86_64-w64-mingw32-g++-posix" ;;
    wine) echo "wine:wine wine64:/usr/share/doc/wine64 libz-mingw-w64-dev:/usr/share/doc/libz-mingw-w64-dev" ;;
    debian13) echo "mmdebstrap:mmdebstrap bubblewrap:bwrap git:git debian-archive-keyring:/usr/share/doc/debian-archive-keyring" ;;
    *) echo "packages.sh: unknown group $1" >&2 && exit 2 ;;
  esac
}

homebrew_name() {
  case $1 in
    libboost-*) echo boost ;;
    libcli11-dev) echo cli11 ;;
    nlohmann-json3-dev) echo nlohmann-json ;;
    libarchive-dev) echo libarchive ;;
    zlib1g-dev) echo zlib ;;
    xz-utils) echo xz ;;
    rapidjson-dev) echo rapidjson ;;
    libhowardhinnant-date-dev) echo howard-hinnant-date ;;
    libutf8proc-dev) echo utf8proc ;;
    nodejs | npm) echo node ;;
    libgtest-dev) echo googletest ;;
    *) echo "$1" ;;
  esac
}

present() {
  case $1 in
    /*) [ -e "$1" ] ;;
    *.h | *.hpp)
      # shellcheck disable=SC2086 # both variables hold several words
      printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$1" |
        $compiler ${CPPFLAGS:-} -E -x c++ - >/dev/null 2>&1
      ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

compiler_is_recent() {
  # shellcheck disable=SC2086 # these variables hold several words
  $compiler -std=c++20 ${CPPFLAGS:-} ${CXXFLAGS:-} -E -x c++ \
    "$(dirname "$0")/../include/twosat/detail/requirements.h" >/dev/null 2>&1
}

# Hundreds of lines, which matter only if it fails.
apt_get() {
  set -- env DEBIAN_FRONTEND=noninteractive apt-get -qq -y "$@"
  [ "$(id -u)" -eq 0 ] || set -- sudo "$@"
  output=$("$@" 2>&1) || { printf '%s\n' "$output" >&2 && exit 2; }
}

action=$1
shift
set -f
wanted=
optional=
needs_compiler=
for group in "$@"; do
  list=$(entries "$group")
  for entry in $list; do
    package=${entry%%:*}
    [ "$package" != g++ ] || needs_compiler=1
    case "$wanted$optional " in *" ${package#\?} "*) continue ;; esac
    if [ "$action" != list ] && present "${entry#*:}"; then continue; fi
    case $package in
      \?*) optional="$optional ${package#\?}" ;;
      *) wanted="$wanted $package" ;;
    esac
  done
done

if [ "$action" = list ]; then
  echo "${wanted# }$optional"
elif [ "$action" = install ] && command -v apt-get >/dev/null; then
  [ -z "$wanted" ] || apt_get update
  for package in $optional; do
    if apt-cache show "$package" 2>/dev/null | grep -q '^Filename:'; then wanted="$wanted $package"; fi
  done
  [ -n "$wanted" ] || exit 0
  echo "Installing missing packages:$wanted"
  # shellcheck disable=SC2086 # a list of names
  apt_get install --no-install-recommends $wanted
elif [ -n "$wanted" ] && [ "$(uname)" = Darwin ]; then
  names=$(for package in $wanted; do homebrew_name "$package"; done | sort -u | tr '\n' ' ')
  echo "Missing packages. With Homebrew: brew install $names" >&2
  exit 2
elif [ -n "$wanted" ]; then
  echo "Missing packages. On Debian or Ubuntu: sudo apt-get install$wanted" >&2
  exit 2
elif [ -n "$needs_compiler" ] && ! compiler_is_recent; then
  echo "$compiler is too old: twosat needs GCC 11, or clang 14 with that GCC's library or libc++ 16, or a later version, which you can name as in make CXX=g++-12." >&2
  exit 2
fi
