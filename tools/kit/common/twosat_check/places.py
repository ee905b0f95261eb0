"""Finds the student's own lines in what a runtime or a sanitizer has printed."""

from __future__ import annotations

import collections
import re
from pathlib import Path
from typing import NamedTuple

from .program import Program
from .text import decoded

# Python writes 'File "/a/b.py", line 7', Java "(B.java:7)", and the tools for C++ "/a/b.cc:7".
FRAME = re.compile(r'File "(.+)", line (\d+)|(?<![^\s(])([^\s(]+\.[\w+]+):(\d+)')
# Python names an exception after its frames. Java does so before them, and then its causes.
PYTHONS_EXCEPTION = re.compile(r"(?m)^Traceback .*\n((?:  .*\n)+)(?:\w+\.)*(\w+)(?:: (.*))?$")
JAVAS_EXCEPTION = re.compile(
    r'(?m)^(?:Exception in thread ".*?" |Caused by: )?'
    r"(?:[\w$]+\.)*([\w$]+)(?:: (.*))?\n((?:\t.*\n)+)"
)
OVERFLOWS = ("RecursionError", "StackOverflowError")


class Place(NamedTuple):
    file: str  # its path in the kit
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"

    def code(self, program: Program) -> str:
        lines = decoded(program.sources[self.file].read_bytes()).split("\n")
        return lines[self.line - 1].strip() if self.line <= len(lines) else ""


class Raised(NamedTuple):
    name: str
    message: str
    place: Place | None


def own_places_in(text: str, program: Program) -> list[Place]:
    places = []
    for match in FRAME.finditer(text):
        path = Path(match[1] or match[3])
        # A bare name is the student's if they have one such file. A path must lead to its copy.
        owners = [
            name
            for name, copy in program.sources.items()
            if str(path) == copy.name or (program.folder / path).resolve() == copy.resolve()
        ]
        if len(owners) == 1:
            places.append(Place(owners[0], int(match[2] or match[4])))
    return places


def most_frequent(places: list[Place]) -> Place | None:
    return collections.Counter(places).most_common(1)[0][0] if places else None


def exception_in(stderr: str, program: Program) -> Raised | None:
    """The last one, with the innermost of the student's own lines that led to it."""
    found = [
        (name, message, own_places_in(frames, program)[::-1])
        for frames, name, message in PYTHONS_EXCEPTION.findall(stderr)
    ] + [
        (name, message, own_places_in(frames, program))
        for name, message, frames in JAVAS_EXCEPTION.findall(stderr)
        if frames.startswith("\tat ")
    ]
    if not found:
        return None
    name, message, places = found[-1]
    # Where the stack ends is chance. The call that fills it stands in the trace again and again.
    if name in OVERFLOWS:
        return Raised(name, "", most_frequent(places))
    return Raised(name, message, places[0] if places else None)
