"""Scores the cases, and then explains the faults."""

from __future__ import annotations

import argparse
import dataclasses
import gc
import re
import sys
import tempfile
from pathlib import Path

from . import diagnose, report
from .build_cpp import build_cpp
from .build_java import build_java
from .build_python import build_python
from .cases import chosen_cases, read_case, read_formula
from .course import Course, formatted, read_course
from .faults import Case, Fault, Output, faults_of, gets_further_with_a_larger_stack
from .handout import update_handout
from .kit import KIT, OUTPUT, STAGES, FaultError, KitError
from .report import Progress, say
from .runner import Ending, Runner
from .sanitizers import find_misuse
from .search import LARGEST_FAILURE
from .timing import growth_on, is_worth_a_look, place_of_the_work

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


def show_example(fault: Fault, case: Case, runner: Runner) -> None:
    if fault.symptom.kind == Ending.SEGMENTATION_FAULT:
        if gets_further_with_a_larger_stack(runner, case.formula):
            fault = Fault(fault.symptom._replace(kind=Ending.STACK), fault.cases)
    report.show_example(fault, case, runner)


def show_where_it_runs(case: Case, runner: Runner) -> None:
    with Progress("Looking where the time goes"):
        place = place_of_the_work(runner, case)
    if place:
        say(f"When it was interrupted on {case.name}, it was at:")
        report.show_place(place, runner)


def look_for_the_line(smallest: Case, cases: list[Case], runner: Runner) -> None:
    by_size = sorted(cases, key=lambda case: case.formula.size)
    if runner.program.is_native:
        # A misuse of memory often does no harm on a small case, and is quickly found there.
        small = [case for case in by_size if case.formula.size <= LARGEST_FAILURE]
        is_small = smallest.formula.size <= LARGEST_FAILURE
        with Progress("Running your program with checks of memory"):
            found = find_misuse(runner, [smallest, *small] if is_small else [*small, smallest])
        if found:
            report.show_detection(found, runner)
    elif smallest.formula.size <= LARGEST_FAILURE:
        failures = [smallest.formula, *(case.formula for case in by_size if case.run.reasons)]
        with Progress("Searching for the line") as progress:
            result = diagnose.search_for_the_line(runner, failures, progress.count)
        report.show_search(result, runner)


def explain_in_full(fault: Fault, cases: list[Case], runner: Runner) -> None:
    example = fault.cases[0]
    is_unwritten = fault.symptom.kind == Output.NONE and len(fault.cases) == len(cases)
    if diagnose.can_shrink(fault) and not is_unwritten:
        with Progress("Looking for a small formula with this fault"):
            smallest = diagnose.smallest_case_of(fault, runner)
        if smallest:
            example = smallest
            (KIT / example.name).parent.mkdir(exist_ok=True)
            (KIT / example.name).write_bytes(example.formula.text().encode())
            report.show_formula(example)
        else:
            say("A second run did not have this fault. Does your program depend on chance?")
    show_example(fault, example, runner)
    if fault.symptom.kind == Ending.TIME:
        show_where_it_runs(example, runner)
    if example.run.reasons or runner.program.is_native:
        look_for_the_line(example, cases, runner)
    say(f"Next: work on this, and try it with python3 check.py {example.name}")


def explain(cases: list[Case], runner: Runner) -> bool:
    """Returns whether there was anything to say."""
    faults = faults_of(cases, runner.program)
    for fault in faults:
        print()
        report.show_headline(fault)
        if fault is faults[0]:
            explain_in_full(fault, cases, runner)
        else:
            show_example(fault, fault.cases[0], runner)
    return explain_the_time(cases, runner) or bool(faults)


def explain_the_time(cases: list[Case], runner: Runner) -> bool:
    slowest = max(cases, key=lambda case: case.run.seconds)
    growth = None
    if is_worth_a_look(slowest, runner.course):
        with Progress("Measuring how the time grows"):
            growth = growth_on(runner, slowest)
    sentences = list(report.sentences_on_time(slowest, growth, runner.course))
    if sentences:
        print()
        say(" ".join(sentences))
        if slowest.run.ending == Ending.NORMAL:
            show_where_it_runs(slowest, runner)
    return bool(sentences)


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
        except KeyboardInterrupt:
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
    try:
        return check(options.cases, not options.score_only)
    except (KitError, OSError) as problem:
        print(problem, file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
