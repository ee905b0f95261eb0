"""Runs the cases, and scores them."""

from __future__ import annotations

import argparse
import dataclasses
import gc
import re
import signal
import sys
import tempfile
from pathlib import Path

from . import report
from .build_cpp import build_cpp
from .build_java import build_java
from .build_python import build_python
from .cases import chosen_cases, read_case, read_formula
from .course import Course, formatted, read_course
from .explain import explain
from .faults import Case
from .handout import update_handout
from .kit import OUTPUT, STAGES, FaultError, KitError
from .report import say
from .runner import Ending, Runner

BUILDERS = {"cpp": build_cpp, "python": build_python, "java": build_java}


def run_cases(runner: Runner, paths: dict[str, Path]) -> list[Case]:
    width = max(map(len, [*paths, "case"]))
    report.show_heading(width)
    cases: list[Case] = []
    for name, path in paths.items():
        data = read_case(path)
        formula = read_formula(data, path)
        file = OUTPUT / "testcases" / path.name
        folder = OUTPUT / ("run-" + re.sub(r"[/\\:]", "-", name))
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(data)
        run = runner.run(formula, file, folder, runner.course.seconds)
        # Its edges take much memory, and are worked out again if they are needed.
        cases.append(Case(name, dataclasses.replace(formula), run))
        report.show_row(cases[-1], runner, width)
        is_first = [case.run.ending for case in cases].count(Ending.TIME) == 1
        if run.ending == Ending.TIME and is_first and len(cases) < len(paths):
            advice = f"To see why at once, press Ctrl-C and run: python3 check.py {name}"
            print(advice, file=sys.stderr)
    return cases


def score_of(cases: list[Case], paths: dict[str, Path], course: Course) -> float:
    weights = [course.weight_of(paths[case.name]) for case in cases]
    if not any(weights):  # These cases count for nothing, and were asked for by name.
        weights = [1] * len(cases)
    # The grader adds in this order, and sum() may round otherwise.
    earned, total = dict.fromkeys(STAGES, 0.0), 0.0
    for case, weight in zip(cases, weights):
        total += weight
        for stage, worth in zip(STAGES, course.points):
            earned[stage] += 0 if stage in case.run.reasons else worth * weight
    return earned[1] / total + earned[2] / total + earned[3] / total


def show_score(score: float) -> None:
    print(f"\nscore: {formatted(score)}/100")


def check(names: list[str], explains: bool) -> int:
    course = read_course()
    update_handout(course)
    paths = chosen_cases(names)
    with tempfile.TemporaryDirectory() as folder:
        try:
            runner = Runner(BUILDERS[course.language](Path(folder), course), course)
        except FaultError as fault:
            report.show_excerpt(str(fault), 30, 0)
            show_score(0)
            return 1
        cases = run_cases(runner, paths)
        score = score_of(cases, paths, course)
        for note in runner.notes():
            say(note)
        if course.marks:
            rest = formatted(100 - sum(course.marks.values()))
            say(f"The score below is that of the tests, which count for {rest} of your 100 points.")
        show_score(score)
        try:
            if explains and explain(cases, runner):
                show_score(score)
        except (KeyboardInterrupt, FaultError, OSError) as reason:
            print(f"\nThe explanation was stopped. {reason}", file=sys.stderr)
            show_score(score)
    return 0 if formatted(score) == "100" else 1


def main(description: str) -> int:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument(
        "cases", nargs="*", metavar="CASE", help="a name such as input7, or a file (default: all)"
    )
    parser.add_argument("--score-only", action="store_true", help="do not explain the faults")
    options = parser.parse_intermixed_args()
    gc.disable()  # It would look through the millions of lists again and again, and find nothing.
    # A console may lack the characters that a compiler prints, and a pipe should not wait for us.
    sys.stdout = open(sys.stdout.fileno(), "w", buffering=1, errors="replace", closefd=False)
    if sys.platform != "win32":
        # As after Ctrl-C, this gives us the chance to end the solver, which may be in a loop.
        for request in (signal.SIGTERM, signal.SIGHUP):
            signal.signal(request, lambda number, _: sys.exit(128 + number))
    try:
        return check(options.cases, not options.score_only)
    except (KitError, OSError) as problem:
        print(problem, file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
