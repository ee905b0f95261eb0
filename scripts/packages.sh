#!/usr/bin/env bash
# The one list of the Debian and Ubuntu packages that each job needs.
#   packages.sh check GROUP...     names what is missing, and installs nothing
#   packages.sh install GROUP...   installs what is missing, and says so
#   packages.sh list GROUP...      prints the package names
set -euo pipefail

# Each entry is PACKAGE:PROOF, where the proof is a header, a path or a command.
entries() {
  case $1 in
    compiler) echo "g++:${CXX:-g++}" ;;
    project3) echo "g++:${CXX:-g++} libboost-filesystem-dev:boost/filesystem.hpp" ;;
    twosat)
      echo "g++:${CXX:-g++} libcli11-dev:CLI/CLI.hpp nlohmann-json3-dev:nlohmann/json.hpp"
      echo "libarchive-dev:archive.h zlib1g-dev:zlib.h libcadical-dev:cadical.hpp"
      echo "libboost-graph-dev:boost/graph/adjacency_list.hpp"
      ;;
    test)
      echo "libgtest-dev:gtest/gtest.h cadical:cadical graphviz:dot bubblewrap:bwrap"
      echo "zip:zip unzip:unzip bzip2:bzip2 xz-utils:xz zstd:zstd procps:pgrep"
      ;;
    browser) echo "chromium:chromium nodejs:node npm:npm fonts-dejavu-core:/usr/share/fonts/truetype/dejavu" ;;
    lint) echo "clang-format:clang-format clang-tidy:clang-tidy shellcheck:shellcheck nodejs:node npm:npm" ;;
    fuzz) echo "clang:clang++ libclang-rt-dev:/usr/share/doc/libclang-rt-dev" ;;
    bench) echo "time:/usr/bin/time" ;;
    gradescope) echo "zip:zip" ;;
    deb) echo "dpkg-dev:dpkg-shlibdeps" ;;
    routes) echo "cmake:cmake pkg-config:pkg-config git:git man-db:man" ;;
    *) echo "packages.sh: unknown group $1" >&2 && exit 2 ;;
  esac
}

present() {
  case $1 in
    /*) [ -e "$1" ] || command -v "${1%% *}" >/dev/null ;;
    *.h | *.hpp)
      # shellcheck disable=SC2086 # both variables hold several words
      printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$1" |
        ${CXX:-g++} ${CPPFLAGS:-} -E -x c++ - >/dev/null 2>&1
      ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

action=$1
shift
wanted=()
for group in "$@"; do
  list=$(CXX=${CXX:-g++} && CXX=${CXX%% *} && entries "$group")
  for entry in $list; do
    package=${entry%%:*}
    if [[ " ${wanted[*]} " != *" $package "* ]] && { [ "$action" = list ] || ! present "${entry#*:}"; }; then
      wanted+=("$package")
    fi
  done
done

if [ "$action" = list ]; then
  echo "${wanted[*]}"
elif [ ${#wanted[@]} -eq 0 ]; then
  exit 0
elif [ "$action" = check ] || ! command -v apt-get >/dev/null; then
  echo "Missing packages. On Debian or Ubuntu: sudo apt-get install ${wanted[*]}" >&2
  exit 2
else
  echo "Installing missing packages: ${wanted[*]}"
  as_root=(env DEBIAN_FRONTEND=noninteractive)
  [ "$(id -u)" -eq 0 ] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${wanted[@]}"
fi
