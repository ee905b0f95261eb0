"""Runs a solver in C++ again, with a check at each use of memory, to find where it goes wrong."""

from __future__ import annotations

import enum
import re
import time
from typing import NamedTuple

from .faults import Case
from .places import Place, most_frequent, own_places_in
from .runner import Ending, Runner

SECONDS = 8  # for all runs
# What stands before the cause in a line of a report, and the addresses after it.
NOISE = re.compile(r"^.*(runtime error: |Sanitizer: |(?=Assertion))| on (unknown )?address.*")


class Misuse(enum.Enum):
    """Each has the words by which the sanitizers or a standard library report it."""

    STACK = ("stack-overflow",)
    FREED = ("use-after-free",)
    FREED_TWICE = ("double-free",)
    EMPTY = ("empty()", "on an empty")
    INDEX = ("< this->size()", "out of bounds", "out_of_range", "buffer-overflow", "-underflow")
    NO_RETURN = ("end of a value-returning function",)
    OTHER = ("runtime error: ", "throwing an instance", "uncaught exception", "Assertion", "SEGV")


class Detection(NamedTuple):
    case: str
    misuse: Misuse
    words: str  # in which the report says so
    place: Place | None


def detection_in(report: str, case: str, runner: Runner) -> Detection | None:
    for misuse in Misuse:
        for line in report.splitlines():
            if any(words in line for words in misuse.value):
                places = own_places_in(report[report.index(line) :], runner.program)
                first = (
                    most_frequent(places) if misuse == Misuse.STACK else next(iter(places), None)
                )
                return Detection(case, misuse, NOISE.sub("", line).strip(), first)
    return None


def find_misuse(runner: Runner, cases: list[Case]) -> Detection | None:
    """The first that a run on these cases shows."""
    if not (program := runner.program.build_checked()):
        return None
    checked = Runner(program, runner.course)
    deadline = time.monotonic() + SECONDS
    for case in cases:
        if (left := deadline - time.monotonic()) <= 0:
            break
        run = checked.try_on(case.formula, left)
        # A debugger itself ends normally, and reports to stdout.
        debuggers = run.stdout.partition("received signal")[2] if len(program.command) > 1 else ""
        if run.ending == Ending.NORMAL and not debuggers:
            continue
        found = detection_in(run.stderr + debuggers, case.name, checked)
        # This build needs more stack than the real one, so its overflow alone proves nothing.
        crashed = case.run.ending in (Ending.SEGMENTATION_FAULT, Ending.STACK)
        if found and (found.misuse != Misuse.STACK or crashed):
            return found
    return None
