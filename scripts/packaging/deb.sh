#!/usr/bin/env bash
# Packs an installed tree as a Debian package. usage: deb.sh TREE VERSION OUTPUT_FOLDER
set -euo pipefail
tree=$(realpath "$1")
version=$2
out=$(realpath "$3")

strip "$tree"/usr/bin/*
gzip -9n "$tree"/usr/share/man/man1/*.1
doc=$tree/usr/share/doc/twosat
mv "$doc/LICENSE" "$doc/copyright"
mv "$tree/usr/share/zsh/site-functions" "$tree/usr/share/zsh/vendor-completions"

# Debian's tools insist on an address; .invalid is the domain reserved for having none.
maintainer=${MAINTAINER:-The twosat authors <twosat@twosat.invalid>}
gzip -9n >"$doc/changelog.gz" <<EOF
twosat ($version) stable; urgency=medium

  * Release $version. README.md describes it.

 -- $maintainer  $(date -R -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
EOF

# Code from these headers and static libraries is inside our programs, so their notices go along.
built_using=
for header in CLI/CLI.hpp nlohmann/json.hpp rapidjson/reader.h kainjow/mustache.hpp date/date.h \
  boost/version.hpp ${CADICAL_HEADER:-}; do
  package=$(dpkg-query --search "/usr/include/$header" | cut -d: -f1)
  cp "/usr/share/doc/$package/copyright" "$doc/copyright.$package"
  printf '\nThe programs contain code from %s. Its notice is in\n%s.\n' \
    "$package" "/usr/share/doc/twosat/copyright.$package" >>"$doc/copyright"
  # shellcheck disable=SC2016 # dpkg-query's own variables
  built_using+=${built_using:+, }$(dpkg-query --show --showformat '${source:Package} (= ${source:Version})' "$package")
done

if [ -e "$tree/usr/share/twosat/playground.html" ]; then
  printf '\nThe playground contains Graphviz and other libraries. Its Licences button shows their\nnotices.\n' >>"$doc/copyright"
fi

# dpkg-shlibdeps works out the libraries, but insists on a source package around it.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/debian"
touch "$scratch/debian/control"
libraries=$(cd "$scratch" && dpkg-shlibdeps -O "$tree"/usr/bin/* 2>/dev/null)

mkdir -m 755 "$tree/DEBIAN"
cat >"$tree/DEBIAN/control" <<EOF
Package: twosat
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: $maintainer
Installed-Size: $(du -sk "$tree/usr" | cut -f1)
Depends: ${libraries#shlibs:Depends=}, bzip2, xz-utils, zstd
Recommends: graphviz, bubblewrap, g++, make, libboost-filesystem-dev, valgrind
Suggests: git
Built-Using: $built_using
Section: science
Priority: optional
Description: learn, grade and solve 2-SAT
 A fast 2-SAT solver with proofs, step-by-step lessons, a checker and a grader
 for the university assignment, a timetabler, and the C++ library behind them.
EOF
chmod -R go-w,a+rX "$tree"
dpkg-deb --root-owner-group --build "$tree" "$out"
