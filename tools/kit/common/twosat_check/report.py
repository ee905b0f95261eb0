"""Says in words what the other parts have found."""

from __future__ import annotations

import sys
import textwrap
from collections.abc import Iterator

from . import search
from .course import Course, formatted
from .faults import AFTER_THE_STAGES, Case, Fault, Output, raised_in
from .formula import in_words
from .kit import STAGES
from .places import Place
from .runner import Ending, Runner
from .sanitizers import Detection, Misuse
from .timing import SHARE_NEAR_THE_LIMIT, Growth

# For each ending: a few words for its row, what the program did, and the next thing to do.
ENDINGS = {
    Ending.NORMAL: ("", "", ""),
    Ending.ERROR: ("error", "stopped with an error", ""),
    Ending.EXIT_IN_A_STAGE: (
        "exit",
        "ended in the middle of a stage, as exit() does",
        "Use return.",
    ),
    Ending.SEGMENTATION_FAULT: (
        "crash",
        "crashed with a segmentation fault",
        "Look for an index out of range, a pointer to nothing, or a stack that is full.",
    ),
    Ending.STACK: (
        "stack overflow",
        "overflowed its stack of {stack_mib} MiB",
        "Look for a recursion that is endless or too deep. README.md says how to do without one.",
    ),
    Ending.TIME: (
        "time limit",
        "was still running after {used:.1f} s",
        "Look for an endless loop, or for work that is not linear.",
    ),
    Ending.WAITING: (
        "waiting",
        "was stopped because it slept or waited for too long",
        "Look for a sleep, or a wait that never ends.",
    ),
    Ending.MEMORY: (
        "memory limit",
        "was stopped at the memory limit of {memory_mib} MiB",
        "Look for a list that grows for ever, or a table with a cell for each pair of literals.",
    ),
    Ending.OUTPUT: (
        "output limit",
        "was stopped because it wrote far too much",
        "Look for a loop that writes for ever, or for debugging output.",
    ),
}

MISUSES = {
    Misuse.STACK: "the stack overflows",
    Misuse.FREED: "memory is used after it was freed. A reference into a vector is void once the "
    "vector grows",
    Misuse.FREED_TWICE: "memory is freed a second time",
    Misuse.EMPTY: "an element is taken from a container that is empty",
    Misuse.INDEX: "an index or a key lies outside its container or array",
    Misuse.NO_RETURN: "a function that should return a value ends without one",
}


def say(text: str) -> None:
    print(textwrap.fill(text, 100, break_long_words=False, break_on_hyphens=False))


def harmless(line: str, width: int = 96) -> str:
    """Of what a program has printed, without the characters that command a terminal."""
    return "".join(c if c.isprintable() else " " for c in line[:width])


def show_excerpt(text: str, first: int, last: int) -> None:
    lines = text.splitlines()
    if len(lines) > first + last + 1:
        lines = [*lines[:first], "...", *lines[len(lines) - last :]]
    for line in lines:
        print("  " + harmless(line, 200))


def show_place(place: Place, runner: Runner) -> None:
    print(f"  {place}:  {harmless(place.code(runner.program))}")


def show_heading(width: int) -> None:
    print(f"{'case':{width}}  stage 1  stage 2  stage 3  points     time")


def show_row(case: Case, runner: Runner, width: int) -> None:
    run = case.run
    points = sum(p for stage, p in zip(STAGES, runner.course.points) if stage not in run.reasons)
    words = [
        "right" if stage not in run.reasons else "wrong" if run.file_sizes.get(stage) else "-"
        for stage in STAGES
    ]
    raised = raised_in(run, runner.program)
    remark = harmless(raised.name) if raised else ENDINGS[run.ending][0]
    cells = [f"{case.name:{width}}", *(f"{word:7}" for word in words), f"{formatted(points):>6}"]
    print("  ".join([*cells, f"{run.seconds:5.2f} s", remark]).rstrip())


def names_of(cases: list[Case]) -> str:
    if len(cases) <= 2:
        return " and ".join(case.name for case in cases)
    return f"{cases[0].name} and {len(cases) - 1} other cases"


def show_headline(fault: Fault) -> None:
    stage, kind, names = fault.symptom.stage, fault.symptom.kind, names_of(fault.cases)
    if stage == AFTER_THE_STAGES:
        say(f"Your program ends badly on {names}, which costs no points.")
    else:
        verbs: dict[object, str] = {Output.WRONG: "is wrong", Output.NONE: "writes nothing"}
        say(f"Stage {stage} {verbs.get(kind, 'earns nothing')} on {names}.")


def show_example(fault: Fault, case: Case, runner: Runner) -> None:
    """What happens on one case that has the fault."""
    run, stage, kind = case.run, fault.symptom.stage, fault.symptom.kind
    if kind == Output.NONE:
        printing = " What you print to the terminal is not graded." if run.stdout else ""
        say(f"Your part {stage} for {case.name} is empty or missing.{printing}")
    elif isinstance(kind, Output):
        say(f"In your part {stage} for {case.name}, {harmless(run.reasons[stage], 200)}.")
    elif (raised := raised_in(run, runner.program)) and kind == Ending.ERROR:
        message = f": {harmless(raised.message)}" if raised.message else ""
        say(f"On {case.name}, your program raises {harmless(raised.name)}{message}")
    else:
        _, what, advice = ENDINGS[kind]
        what = what.format(used=run.seconds, **vars(runner.course))
        say(f"On {case.name}, your program {what}. {advice}")
        if not raised:
            show_excerpt(run.stderr.replace(str(runner.program.folder), "."), 1, 2)
    if fault.symptom.place:
        show_place(fault.symptom.place, runner)


def show_formula(case: Case) -> None:
    formula = case.formula
    clauses = "".join(map(in_words, formula.clauses))
    told = clauses if len(clauses) <= 150 else f"{len(formula.clauses)} clauses"
    say(f"A small formula with this fault is in {case.name}: N = {formula.variables}, {told}.")


def show_detection(found: Detection, runner: Runner) -> None:
    what = MISUSES.get(found.misuse) or f'of this: "{harmless(found.words)}"'
    say(f"On {found.case}, a second build with checks stops because {what}.")
    if found.place:
        show_place(found.place, runner)


def show_search(result: search.Result, runner: Runner) -> None:
    if result.outcome == search.Outcome.NOT_REPEATED:
        say("The search for the line could not repeat this fault.")
    elif not result.places and result.tried:
        is_complete = result.outcome == search.Outcome.SEARCHED
        say(
            f"None of {result.tried} small changes makes all three stages right. "
            + ("" if is_complete else "There was no time for the rest. ")
            + "The repair may be larger, such as a new line, or there may be several mistakes."
        )
    elif result.places:
        where = "this line" if len(result.places) == 1 else "any one of these lines"
        say(
            f"A small change in {where} makes all three stages right on {result.formulas} formulas:"
        )
        for place in result.places:
            show_place(place, runner)


def show_next_step(fault: Fault, case: Case, has_line: bool) -> None:
    stage, kind = fault.symptom.stage, fault.symptom.kind
    step = "mend this"
    if has_line:
        step = "find out what is wrong there"
    elif kind == Output.NONE:
        step = f"make stage {stage} write what README.md describes"
    elif kind == Output.WRONG:
        step = f"work out part {stage} of this formula by hand, and follow your code on it"
    print(f"Next, {step}. Then run:\n  python3 check.py {case.name}")


def sentences_on_time(case: Case, growth: Growth | None, course: Course) -> Iterator[str]:
    seconds = case.run.seconds
    if case.run.ending == Ending.NORMAL and seconds >= SHARE_NEAR_THE_LIMIT * course.seconds:
        yield (
            f"{case.name} takes {seconds:.1f} s of the {course.seconds:g} s allowed. The grader's "
            "computer may be slower than yours."
        )
    if growth:
        more = "more than " if case.run.ending != Ending.NORMAL else ""
        yield (
            f"The time grows too fast: {case.name} takes {more}{seconds:.1f} s, but its first "
            f"{100 / growth.size_factor:.0f}% only {growth.seconds_for_the_part:.1f} s. Look for a "
            "search or a copy of a whole list or string, inside a loop."
        )


class Progress:
    """One line on stderr, which a terminal shows only while the work lasts."""

    def __init__(self, work: str) -> None:
        self.text = f"{work} (Ctrl-C stops this)"
        self.is_terminal = sys.stderr.isatty()
        self.width = 0

    def __enter__(self) -> Progress:
        if self.is_terminal:
            self.count(0, 0)
        else:
            print(f"{self.text} ...", file=sys.stderr, flush=True)
        return self

    def count(self, done: int, total: int) -> None:
        self.overwrite(f"{self.text}: {done} of {total} changes" if total else f"{self.text} ...")

    def overwrite(self, line: str) -> None:
        if self.is_terminal:
            print(f"\r{line:{self.width}}\r", end="", file=sys.stderr, flush=True)
            self.width = len(line)

    def __exit__(self, *_: object) -> None:
        self.overwrite("")
