"""Tells the different faults of a program apart."""

from __future__ import annotations

import dataclasses
import enum
from dataclasses import dataclass
from typing import NamedTuple

from .formula import Formula
from .kit import STAGES
from .places import OVERFLOWS, Place, Raised, exception_in
from .program import Program
from .runner import Ending, Run, Runner

AFTER_THE_STAGES = len(STAGES) + 1


class Output(enum.Enum):
    WRONG = enum.auto()
    NONE = enum.auto()


class Symptom(NamedTuple):
    """Runs with the same symptom are taken to have the same fault."""

    stage: int
    kind: Output | Ending
    exception: str = ""
    place: Place | None = None


class Case(NamedTuple):
    name: str
    formula: Formula
    run: Run


@dataclass
class Fault:
    symptom: Symptom
    cases: list[Case]  # the smallest first


def raised_in(run: Run, program: Program) -> Raised | None:
    """One in another thread leaves the exit code at 0, so any that comes with a fault counts."""
    is_relevant = run.ending == Ending.ERROR or (run.ending == Ending.NORMAL and run.reasons)
    return exception_in(run.stderr, program) if is_relevant else None


def symptoms_of(run: Run, program: Program) -> list[Symptom]:
    """At most two: the first file that is finished and not right, and what stopped the program."""
    raised = raised_in(run, program)

    def is_finished(stage: int) -> bool:
        witness = stage if program.saves_finished_files else stage + 1
        return run.ending == Ending.NORMAL or witness in run.file_sizes

    symptoms = []
    if run.reasons and is_finished(first := min(run.reasons)):
        symptoms.append(Symptom(first, Output.WRONG if run.file_sizes.get(first) else Output.NONE))
    lost = [stage for stage in run.reasons if run.ending == Ending.NORMAL or not is_finished(stage)]
    stage = min(lost, default=AFTER_THE_STAGES)
    if raised:
        ending = Ending.STACK if raised.name in OVERFLOWS else Ending.ERROR
        symptoms.append(Symptom(stage, ending, raised.name, raised.place))
    elif run.ending != Ending.NORMAL:
        symptoms.append(Symptom(stage, run.ending))
    return symptoms


def faults_of(cases: list[Case], program: Program) -> list[Fault]:
    """The earliest stage first, and within a stage the fault with the smallest case."""
    groups: dict[Symptom, list[Case]] = {}
    for case in sorted(cases, key=lambda case: case.formula.size):
        for symptom in symptoms_of(case.run, program):
            groups.setdefault(symptom, []).append(case)
    return [Fault(key, groups[key]) for key in sorted(groups, key=lambda key: key.stage)]


def gets_further_with_a_larger_stack(runner: Runner, formula: Formula) -> bool:
    """That tells an overflow from other segmentation faults."""
    course = runner.course
    roomy = dataclasses.replace(
        course, stack_mib=course.stack_mib + 256, memory_mib=course.memory_mib + 256
    )
    ending = Runner(runner.program, roomy).try_on(formula, 5).ending
    return ending not in (Ending.SEGMENTATION_FAULT, Ending.ERROR)
