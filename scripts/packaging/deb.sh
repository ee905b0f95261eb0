#!/usr/bin/env bash
# Packs an installed tree as a Debian package. usage: deb.sh TREE VERSION OUTPUT_FOLDER
set -euo pipefail
tree=$(realpath "$1")
version=$2
out=$(realpath "$3")

strip "$tree"/usr/bin/*
gzip -9n "$tree"/usr/share/man/man1/*.1
mv "$tree/usr/share/doc/twosat/LICENSE" "$tree/usr/share/doc/twosat/copyright"
mv "$tree/usr/share/zsh/site-functions" "$tree/usr/share/zsh/vendor-completions"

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
Maintainer: ${MAINTAINER:-The twosat authors}
Installed-Size: $(du -sk "$tree/usr" | cut -f1)
Depends: ${libraries#shlibs:Depends=}
Recommends: graphviz, bubblewrap, g++, make, libboost-filesystem-dev
Section: science
Priority: optional
Description: learn, grade and solve 2-SAT
 A fast 2-SAT solver with proofs, step-by-step lessons, a checker and a grader
 for the university assignment, a timetabler, and the C++ library behind them.
EOF
chmod -R go-w,a+rX "$tree"
dpkg-deb --root-owner-group --build "$tree" "$out"
