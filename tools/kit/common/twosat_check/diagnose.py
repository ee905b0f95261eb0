"""Experiments on a program to find out more about one fault."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Callable
from pathlib import Path

from . import search
from .faults import Case, Fault, symptoms_of
from .formula import Formula
from .runner import Ending, Runner
from .shrink import smallest_failure

LIMITS = (Ending.STACK, Ending.TIME, Ending.WAITING, Ending.MEMORY, Ending.OUTPUT)
TINY = 100  # variables and clauses


def can_shrink(fault: Fault) -> bool:
    """Near the smallest size that reaches a limit, the result is chance, and teaches nothing."""
    kind, size = fault.symptom.kind, fault.cases[0].formula.size
    return kind not in LIMITS or (size <= TINY and kind != Ending.WAITING)


def smallest_case_of(fault: Fault, runner: Runner) -> Case | None:
    """Returns nothing if the fault does not come again."""
    first = fault.cases[0]
    is_slow_to_start = runner.course.language == "java"
    # A formula this small needs no more time than it takes to start.
    seconds = (
        0.7 + is_slow_to_start + (0 if fault.symptom.kind in LIMITS else 3 * first.run.seconds)
    )
    runs = {}

    def fails(formula: Formula) -> bool:
        run = runs[formula.text()] = runner.try_on(formula, seconds)
        return fault.symptom in symptoms_of(run, runner.program)

    if not fails(first.formula):
        return None
    formula = smallest_failure(first.formula, fails, 10 if is_slow_to_start else 6)
    return Case("failing/smallest.txt", formula, runs[formula.text()])


def search_for_the_line(
    runner: Runner, failures: list[Formula], progress: Callable[[int, int], None]
) -> search.Result:
    program = runner.program
    main = program.folder / ("main.py" if runner.course.language == "python" else "Main.java")
    with tempfile.TemporaryDirectory() as scratch:
        subject = search.subject_for(main, program.sources, Path(scratch))
        return search.search(subject, failures, min(os.cpu_count() or 1, 4), progress)
