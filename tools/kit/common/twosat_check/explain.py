"""Tells each fault once, and examines the first one further."""

from __future__ import annotations

from . import diagnose, picture, report
from .faults import Case, Fault, Output, faults_of, gets_further_with_a_larger_stack
from .kit import KIT
from .report import Progress, say
from .runner import Ending, Runner
from .sanitizers import find_misuse
from .search import LARGEST_FAILURE
from .timing import growth_on, is_worth_a_look, place_of_the_work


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


def look_for_the_line(smallest: Case, cases: list[Case], runner: Runner) -> bool:
    """Returns whether it has shown one."""
    by_size = sorted(cases, key=lambda case: case.formula.size)
    if runner.program.is_native:
        # A misuse of memory often does no harm on a small case, and is quickly found there.
        small = [case for case in by_size if case.formula.size <= LARGEST_FAILURE]
        is_small = smallest.formula.size <= LARGEST_FAILURE
        with Progress("Running your program with checks of memory"):
            found = find_misuse(runner, [smallest, *small] if is_small else [*small, smallest])
        if found:
            report.show_detection(found, runner)
        return bool(found and found.place)
    if smallest.run.reasons and smallest.formula.size <= LARGEST_FAILURE:
        failures = [smallest.formula, *(case.formula for case in by_size if case.run.reasons)]
        with Progress("Searching for the line") as progress:
            result = diagnose.search_for_the_line(runner, failures, progress.count)
        report.show_search(result, runner)
        return bool(result.places)
    return False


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
    if isinstance(fault.symptom.kind, Output) and not is_unwritten and picture.write_page(example):
        say(f"To see the fault on the graph, open {picture.PAGE} in a browser.")
    if fault.symptom.kind == Ending.TIME:
        show_where_it_runs(example, runner)
    has_line = look_for_the_line(example, cases, runner) or bool(fault.symptom.place)
    report.show_next_step(fault, example, has_line)


def explain(cases: list[Case], runner: Runner) -> bool:
    """Returns whether there was anything to say."""
    picture.remove_page()
    faults = faults_of(cases, runner.program)
    for fault in faults:
        print()
        report.show_headline(fault)
        if fault is faults[0]:
            explain_in_full(fault, cases, runner)
        else:
            show_example(fault, fault.cases[0], runner)
    if len(faults) > 1:
        print("\nThe later faults may follow from the first, so begin with that.")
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
