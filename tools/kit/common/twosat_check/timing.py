"""Notices a program whose time grows faster than its input, or comes near the limit."""

from __future__ import annotations

import math
import sys
from typing import NamedTuple

from .course import Course
from .faults import Case
from .formula import Formula
from .places import Place, own_places_in
from .program import Program
from .runner import Ending, Runner
from .shrink import without_variables

LARGE = 10_000  # variables and clauses
# `twosat debug` has the same four thresholds.
# The model solutions need about a tenth of the time limit.
SHARE_WORTH_A_LOOK = 0.15
SHARE_NEAR_THE_LIMIT = 0.5
# The e in time = size^e. Caches alone can take linear work in C++ to about 1.35. In Python and
# Java, the time of the runtime itself hides both that and a part of any real growth.
SUSPECT_EXPONENT_IN_CPP = 1.65
SUSPECT_EXPONENT = 1.35


class Growth(NamedTuple):
    size_factor: float
    seconds_for_the_part: float


def is_worth_a_look(case: Case, course: Course) -> bool:
    """A time below a second is mostly noise."""
    least = max(SHARE_WORTH_A_LOOK * course.seconds, 1)
    return case.formula.size >= LARGE and case.run.seconds >= least


def growth_on(runner: Runner, case: Case) -> Growth | None:
    """Compares the case with half of it. Returns nothing unless the time grows too fast."""
    formula, seconds = case.formula, case.run.seconds
    seconds_to_start = runner.try_on(Formula(1, [[1, 1]]), 1).seconds
    half = without_variables(formula, formula.variables // 2 + 1, formula.variables)
    if not half.clauses:
        return None
    size_factor = formula.size / half.size
    exponent = SUSPECT_EXPONENT_IN_CPP if runner.program.is_native else SUSPECT_EXPONENT
    time_factor = math.pow(size_factor, exponent)
    run = runner.try_on(half, seconds_to_start + (seconds - seconds_to_start) / time_factor)
    suspect = seconds_to_start + (run.seconds - seconds_to_start) * time_factor
    if run.ending != Ending.NORMAL or seconds < suspect:
        return None
    # A narrow margin may be a hiccup of the computer.
    is_clear = case.run.ending == Ending.TIME or seconds > 1.4 * suspect
    if is_clear or runner.try_on(formula, suspect).seconds >= suspect:
        return Growth(size_factor, run.seconds)
    return None


def place_of_the_work(runner: Runner, case: Case) -> Place | None:
    """Interrupts a slow run late, when it is most likely in its slow part. Windows cannot."""
    program: Program | None = runner.program
    if runner.program.is_native:
        # Only the build with checks can tell, and on a large case that is slow in every part.
        program = runner.program.build_checked() if case.formula.size < LARGE else None
    if not program or sys.platform == "win32":
        return None
    seconds = min(0.8 * case.run.seconds, 6)
    run = Runner(program, runner.course, asks_where=True).try_on(case.formula, seconds)
    places = own_places_in(run.stdout + run.stderr, program) if run.ending == Ending.TIME else []
    return places[0] if places else None
