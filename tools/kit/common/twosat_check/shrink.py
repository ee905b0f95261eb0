"""Makes a failing formula as small as it can. It knows nothing of why the formula fails."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator

from .formula import Formula
from .samples import random_formulas

MOST_VARIABLES_TO_MERGE = 8
SMALL_ENOUGH = 3  # clauses


def without_variables(formula: Formula, first: int, count: int) -> Formula:
    """Their clauses go with them, and the later variables move down."""
    gone = range(first, min(first + count, formula.variables + 1))

    def moved(a: int) -> int:
        return a if abs(a) < first else a - len(gone) if a > 0 else a + len(gone)

    kept = [c for c in formula.clauses if abs(c[0]) not in gone and abs(c[-1]) not in gone]
    return Formula(formula.variables - len(gone), [list(map(moved, clause)) for clause in kept])


def merged(formula: Formula, variable: int, literal: int) -> Formula:
    """The variable becomes another's literal, which shortens the paths through both."""
    new = {variable: literal, -variable: -literal}
    clauses = [[new.get(a, a) for a in clause] for clause in formula.clauses]
    clauses = [clause for clause in clauses if set(clause) != {literal, -literal}]
    return without_variables(Formula(formula.variables, clauses), variable, 1)


def smaller_than(formula: Formula, step: int) -> Iterator[Formula]:
    variables, clauses = formula.variables, formula.clauses
    for first in range(0, len(clauses), step):
        yield Formula(variables, clauses[:first] + clauses[first + step :])
    for first in range(1, variables + 1, step):
        yield without_variables(formula, first, step)
    if step == 1 and variables <= MOST_VARIABLES_TO_MERGE:
        for variable in range(2, variables + 1):
            for literal in Formula(variable - 1, []).literals():
                yield merged(formula, variable, literal)


def shrunk(formula: Formula, fails: Callable[[Formula], bool], deadline: float) -> Formula:
    """Leaves out runs of clauses and of variables, first long ones and then short ones."""
    step = max(formula.variables, len(formula.clauses)) // 2
    while step > 0:
        for candidate in smaller_than(formula, step):
            if time.monotonic() > deadline:
                return formula
            if candidate.clauses and fails(candidate):
                formula = candidate
                break
        else:
            step //= 2
    return formula


def smallest_failure(failure: Formula, fails: Callable[[Formula], bool], seconds: float) -> Formula:
    """Shrinking can end in a corner, so it starts again from fresh formulas that fail too."""
    deadline = time.monotonic() + seconds
    best = shrunk(failure, fails, deadline)
    restarts = 3
    for formula in sorted(random_formulas(120, 5), key=lambda formula: formula.size):
        if len(best.clauses) <= SMALL_ENOUGH or not restarts or time.monotonic() > deadline:
            break
        if fails(formula):
            restarts -= 1
            best = min(best, shrunk(formula, fails, deadline), key=lambda formula: formula.size)
    return best
