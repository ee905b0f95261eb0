"""Reads stage files. The grader forgives many ways to lay out numbers, and so does this."""

from __future__ import annotations

import codecs
import json
import os
import re
from collections.abc import Iterator
from pathlib import Path

from .kit import FaultError

BLANKS = " \t\f\v\xa0\u202f\u3000" + "".join(map(chr, range(0x2000, 0x200B))) + "\udca0"
INVISIBLES = "\u200b\ufeff"
DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212\uff0d\udc96"
PUNCTUATION = str.maketrans(dict.fromkeys(BLANKS + ',;"()[]{}', " ") | dict.fromkeys(DASHES, "-"))
INVISIBLE_GAP = re.compile(f"(?<![0-9])[{INVISIBLES}]|[{INVISIBLES}](?![0-9])")
COMMENT = re.compile(
    r"//|#(?!N/A|REF!|DIV/0!|VALUE!|NAME\?|NUM!|NULL!|SPILL!)|(?<![^ ])[cC](?![A-Za-z]|-?[0-9])"
)
NUMBER = re.compile(r"([-+]?)([0-9]+)(?:\.00?)?")
NOT_PLAIN = (re.compile(r"[^-0-9 \n]"), re.compile(r"-0|0(?<![0-9]0)[0-9]"))


def decoded(data: bytes) -> str:
    """The text of a file in any common encoding, with each line ended by a line feed."""
    encoding = json.detect_encoding(data)
    if encoding.startswith("utf-8"):
        text = data.decode(encoding, "surrogateescape")
    else:
        decoder = codecs.getincrementaldecoder(encoding)("replace")
        text = decoder.decode(data)
        if decoder.getstate()[0] not in (b"", b"\x1a"):
            raise FaultError("the file ends in the middle of a character")
    if "\0" in text:
        raise FaultError("the file is not text: it holds a zero byte")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    # Old editors end a file with Ctrl-Z.
    text, *rest = re.split("\x1a+(?:\n|$)", text) if "\x1a" in text else [text]
    if "".join(rest).strip(BLANKS + INVISIBLES + "\n"):
        raise FaultError("the file has text after a Ctrl-Z, which ends a file")
    return text


def numbers_in(line: str, line_number: int) -> list[int]:
    """The numbers of a line whose punctuation has become spaces."""
    numbers = []
    before = ""
    for word in filter(None, COMMENT.split(INVISIBLE_GAP.sub(" ", line))[0].split(" ")):
        match = NUMBER.fullmatch(word)
        sign, digits = match.groups() if match else ("", "")
        value = digits.lstrip("0")
        if not match or (sign == "-" and not value) or len(value) > 10:
            raise FaultError(f"{word[:40]!a} on line {line_number} is not a literal or a value")
        is_group = len(digits) == 3 and digits[0] == "0" and len(before) < 3 and before[:1] != "0"
        if before and (is_group or digits == "000"):
            raise FaultError(f"{word!a} on line {line_number} may be part of the number before it")
        numbers.append(int(sign + (value or "0")))
        before = digits
    return numbers


def lines_of(text: str, stage: int) -> Iterator[list[int]]:
    for arrow in ("->", "=>", "\u2192", ":") if stage == 1 else ():
        text = text.replace(arrow, " ")
    text = text.translate(PUNCTUATION)
    # Without other characters and leading zeros, int() reads the same numbers, and much faster.
    is_plain = not any(pattern.search(text) for pattern in NOT_PLAIN)
    for line_number, line in enumerate(text.split("\n"), 1):
        try:
            yield list(map(int, line.split())) if is_plain else numbers_in(line, line_number)
        except ValueError:
            yield numbers_in(line, line_number)


def read_stage_file(path: Path) -> str:
    if not os.path.lexists(path):
        raise FaultError("the file was not written")
    if path.is_symlink() or not path.is_file() or path.stat().st_nlink > 1:
        raise FaultError("this is a link, a pipe or a folder, so it was not read")
    return decoded(path.read_bytes())
