#!/usr/bin/env bash
# Runs the programs of `make windows` under Wine, in a folder with a Chinese name, and compares them
# with those of `make`. usage: under_wine.sh CHECKOUT
set -euxo pipefail
root=$1
export WINEPREFIX=$PWD/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8
unset DISPLAY
mkdir "$WINEPREFIX" '作业 一' 临时
wineserver --persistent
trap 'wineserver --kill || true' EXIT
wineboot --init >/dev/null 2>&1
cd '作业 一'
cp "$root"/build/windows/*.exe .
mkdir 输入 结果
cp "$root"/testcases/input[12].txt 输入

# Both programs must print the same bytes, and end with the same code.
same() {
  local native=0 windows=0
  "$root/twosat" "$@" <"${input:-/dev/null}" >native.out || native=$?
  wine twosat.exe "$@" <"${input:-/dev/null}" >windows.out || windows=$?
  test "$native" -ne 2
  test "$native" -eq "$windows"
  cmp native.out windows.out
}

refused() {
  local complaint=$1 status=0
  shift
  wine twosat.exe "$@" 2>error.txt || status=$?
  test "$status" -eq 2
  grep -F "$complaint" error.txt
}

cp 输入/input1.txt 输入/例子.txt
for name in input1 input2 例子; do
  (cd 结果 && wine ../project3.exe "..\\输入\\$name.txt")
  wine twosat.exe check "输入\\$name.txt" --dir 结果 | grep -x 'score: 100/100'
done
cmp 结果/例子_part1.txt "$root/expected/input1_part1.txt"
same check 输入/input1.txt --json

same generate planted --variables 600000
cp windows.out large.txt
same solve large.txt
same solve 输入/input2.txt --proof 证明.drat --core 核心.cnf
cp 核心.cnf windows.cnf
"$root/twosat" solve 输入/input2.txt --core 核心.cnf >/dev/null || test $? -eq 20
cmp 核心.cnf windows.cnf
same explain 输入/例子.txt
same explain 输入/例子.txt --dot -

# In text mode, Windows would end this input at the byte 1A of 会.
printf '(会 -> 湿) & 会\r\n' | iconv -f UTF-8 -t UTF-16 >names.txt
input=names.txt same solve --format names --assume 湿
same convert names.txt

# Debian has no gzip for 64-bit Windows. This stand-in unpacks its input with zlib.
x86_64-w64-mingw32-gcc-posix -x c -o gzip.exe - -static -lz <<'SOURCE'
#include <fcntl.h>
#include <stdio.h>
#include <zlib.h>
int main(void) {
  _setmode(0, _O_BINARY);
  _setmode(1, _O_BINARY);
  gzFile packed = gzdopen(0, "rb");
  char block[1 << 16];
  for (int size; (size = gzread(packed, block, sizeof block)) > 0;) fwrite(block, 1, size, stdout);
  return gzclose(packed) != Z_OK;
}
SOURCE
gzip -k large.txt
same solve large.txt.gz
head -c -5 large.txt.gz >cut.gz
refused 'cut off or damaged' solve cut.gz
xz -k names.txt
refused 'install the program xz' solve names.txt.xz
refused 'would replace the input' explain 输入/例子.txt --dot 输入/例子.txt
refused '没有.txt: error: cannot open' solve 没有.txt

# Debian has no Graphviz for Windows. This stand-in prints, with Windows's line ends, what the real
# one drew.
refused 'need Graphviz' explain 输入/例子.txt --svg 图.svg
"$root/twosat" explain 输入/例子.txt --svg native.svg
"$root/twosat" explain 输入/例子.txt --dot - | dot -Tsvg >drawn.svg
x86_64-w64-mingw32-gcc-posix -x c -o dot.exe - <<'SOURCE'
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int main(int argc, char** argv) {
  if (argc != 3 || strcmp(argv[1], "-Tsvg") != 0 || !fopen(argv[2], "r")) return 1;
  FILE* drawn = _wfopen(_wgetenv(L"DRAWN"), L"rb");
  for (int c; (c = getc(drawn)) != EOF;) putchar(c);
  return 0;
}
SOURCE
DRAWN=Z:$PWD/drawn.svg wine cmd /c "set TMP=Z:$PWD/../临时&& twosat.exe explain 输入/例子.txt --svg 图.svg"
cmp 图.svg native.svg

for command in bench debug grade gradebook schedule starter; do
  refused "the command $command needs Linux" "$command" 输入 --out 结果
done
