"""Prints src/text/unicode_data.inc from Python's copy of the Unicode Character Database.

The library and project3 may link nothing, so they cannot ask a Unicode library.
"""

import itertools
import sys
import textwrap
import unicodedata
from collections.abc import Callable, Iterable, Iterator

CHARACTERS = [chr(code) for code in range(sys.maxunicode + 1)]


def table(name: str, kind: str, rows: Iterable[Iterable[int]]) -> None:
    cells = " ".join("{" + ",".join(f"{number:#x}" for number in row) + "}," for row in rows)
    print(f"\nconstexpr {kind} {name}[] = {{\n{textwrap.fill(cells, 100)}\n}};")


def runs(value_of: Callable[[str], int]) -> Iterator[tuple[int, int, int]]:
    for value, group in itertools.groupby(CHARACTERS, value_of):
        run = list(group)
        if value:
            yield ord(run[0]), ord(run[-1]), int(value)


def parts(character: str) -> list[int]:
    codes = unicodedata.decomposition(character)
    return [] if codes.startswith("<") else [int(code, 16) for code in codes.split()]


def is_hangul(character: str) -> bool:
    return "\uac00" <= character <= "\ud7a3"


def small_letter(character: str) -> str:
    """Unicode's simple case folding, which never changes the number of letters."""
    return next((c for c in (character.casefold(), character.lower()) if len(c) == 1), character)


def main() -> None:
    print(f"// Written by scripts/unicode_data.py, from Unicode {unicodedata.unidata_version}.")
    decomposable = [c for c in CHARACTERS if parts(c) and not is_hangul(c)]
    table("kDecompositions", "Replacement", ([ord(c), *parts(c)] for c in decomposable))
    capitals = [c for c in CHARACTERS if small_letter(c) != c and not parts(c)]
    table("kSmallLetters", "Replacement", ([ord(c), ord(small_letter(c))] for c in capitals))
    table("kCombiningClasses", "Run", runs(unicodedata.combining))
    table("kWide", "Run", runs(lambda c: unicodedata.east_asian_width(c) in ("W", "F")))
    table("kZeroWidth", "Run", runs(lambda c: unicodedata.category(c) in ("Mn", "Me", "Cf")))
    table("kRightToLeft", "Run", runs(lambda c: unicodedata.bidirectional(c) in ("R", "AL")))


if __name__ == "__main__":
    main()
