"""Notices a program whose time grows faster than its input, or comes near the limit."""

from __future__ import annotations

import math
import sys
from typing import NamedTuple

from .faults import Case
from .places import Place, own_places_in
from .program import Program
from .runner import Ending, Runner
from .shrink import without_variables

LARGE = 10_000  # variables and clauses
# The model solutions need about a tenth of the time limit.
SHARE_WORTH_A_LOOK = 0.2
SHARE_NEAR_THE_LIMIT = 0.5
# The e in time = size^e. Caches alone can take linear work to about 1.35.
SUSPECT_EXPONENT = 1.6


class Growth(NamedTuple):
    size_factor: float
    time_factor: float


def growth_on(runner: Runner, case: Case) -> Growth | None:
    """Compares the case with a quarter of it. Returns nothing unless the time grows too fast."""
    formula = case.formula
    if formula.size < LARGE or case.run.seconds < SHARE_WORTH_A_LOOK * runner.course.seconds:
        return None
    quarter = without_variables(formula, formula.variables // 4 + 1, formula.variables)
    size_factor = formula.size / quarter.size
    run = runner.try_on(quarter, case.run.seconds / math.pow(size_factor, SUSPECT_EXPONENT))
    time_factor = case.run.seconds / max(run.seconds, 0.01)
    is_suspect = math.log(time_factor, size_factor) >= SUSPECT_EXPONENT
    return Growth(size_factor, time_factor) if is_suspect and run.ending == Ending.NORMAL else None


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
