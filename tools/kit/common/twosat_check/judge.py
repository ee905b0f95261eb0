"""Judges stage files by their definitions. It does not find the answers."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path

from .cases import read_unpacked
from .formula import Formula, in_words
from .kit import STAGES, FaultError
from .text import lines_of, read_stage_file


def literal_lines(formula: Formula, text: str, stage: int) -> Iterator[tuple[int, list[int]]]:
    """The lines that are not blank, with their numbers."""
    n = formula.variables
    for line_number, line in enumerate(lines_of(text, stage), 1):
        for number in line:
            if number == 0 or not -n <= number <= n:
                raise FaultError(
                    f"{number} on line {line_number} is not a literal: "
                    f"they run from -{n} to {n}, without 0"
                )
        if line:
            yield line_number, line


def check_graph(formula: Formula, text: str) -> None:
    """Stage 1 is right when it has the same set of edges as the implication graph."""
    written: list[list[int]] = [[] for _ in formula.successors]
    for _, line in literal_lines(formula, text, 1):
        written[line[0]] += line[1:]
    for a in formula.literals():
        if written[a] == formula.successors[a]:
            continue
        found, wanted = set(written[a]), set(formula.successors[a])
        if missing := wanted - found:
            b = min(missing)
            clause = in_words(next(c for c in formula.clauses if set(c) == {-a, b}))
            raise FaultError(f"the edge {a} -> {b} is missing: the clause {clause} gives it")
        if extra := found - wanted:
            raise FaultError(f"no clause gives the edge {a} -> {min(extra)}")


def check_components(formula: Formula, text: str) -> list[int]:
    """Stage 2 is right when each literal is on one line, the literals of a line all reach each
    other, and the lines form no cycle. Returns the line of each literal."""
    lines: dict[int, list[int]] = {}
    line_of = [0] * len(formula.successors)
    for number, line in literal_lines(formula, text, 2):
        lines[number] = line
        for a in line:
            if line_of[a]:
                raise FaultError(f"{a} is on line {line_of[a]} and again on line {number}")
            line_of[a] = number
    for a in formula.literals():
        if not line_of[a]:
            raise FaultError(f"{a} is on no line")
    loose = (number for number, line in lines.items() if not holds_together(formula, line))
    if wrong := next(loose, 0) or line_on_a_cycle(formula, lines, line_of):
        raise FaultError(why_no_component(formula, lines[wrong], line_of))
    return line_of


def holds_together(formula: Formula, line: list[int]) -> bool:
    # A path leads from b to a exactly when one leads from -a to -b.
    return len(line) == 1 or all(
        len(formula.reached_from(sign * line[0], {sign * a for a in line})) == len(line)
        for sign in (1, -1)
    )


def line_on_a_cycle(formula: Formula, lines: dict[int, list[int]], line_of: list[int]) -> int:
    """Takes away each line that no edge from another line enters, until none is left, which gives
    0. If some are left, going backwards among them must come round to one of them again."""
    # Most solvers write the lines in an order in which all edges between them lead the same way.
    steps = [line_of[b] - line_of[a] for a in formula.literals() for b in formula.successors[a]]
    if min(steps, default=0) >= 0 or max(steps) <= 0:
        return 0

    def lines_after(number: int) -> list[int]:
        ends = [line_of[b] for a in lines[number] for b in formula.successors[a]]
        return [end for end in ends if end != number]

    edges_into = dict.fromkeys(lines, 0)
    for number in lines:
        for later in lines_after(number):
            edges_into[later] += 1
    taken = [number for number in lines if edges_into[number] == 0]
    for number in taken:
        for later in lines_after(number):
            edges_into[later] -= 1
            if edges_into[later] == 0:
                taken.append(later)
    line_before = {
        later: number for number in lines if edges_into[number] for later in lines_after(number)
    }
    number = next(iter(line_before), 0)
    for _ in line_before:
        number = line_before[number]
    return number


def why_no_component(formula: Formula, line: list[int], line_of: list[int]) -> str:
    a = line[0]
    ahead, behind = formula.reached_from(a), {-b for b in formula.reached_from(-a)}
    for b in line:
        if b not in ahead or b not in behind:
            start, end = (b, a) if b in ahead else (a, b)
            return f"{a} and {b} share line {line_of[a]}, but no path leads from {start} to {end}"
    b = min((ahead & behind) - set(line))
    return f"{a} on line {line_of[a]} and {b} on line {line_of[b]} reach each other"


def check_assignment(formula: Formula, text: str, line_of: list[int] | None) -> None:
    """Stage 3 is right when its values make every clause true, or it is -1 and no values do."""
    values = [value for line in lines_of(text, 3) for value in line]
    if values == [-1]:
        if not is_unsatisfiable(formula, line_of):
            raise FaultError("you wrote -1, but some values make every clause true")
        return
    for place, value in enumerate(values, 1):
        if value not in (0, 1):
            raise FaultError(f"value {place} is {value}: write 1 or 0, with spaces between")
    if len(values) != formula.variables:
        raise FaultError(f"the number of values is {len(values)}, and not {formula.variables}")
    if clause := formula.false_clause(values):
        raise FaultError(f"your values make the clause {in_words(clause)} false")


def is_unsatisfiable(formula: Formula, line_of: list[int] | None) -> bool:
    """Whether some x and -x reach each other. Right components show that at once."""
    variables = range(1, formula.variables + 1)
    if line_of:
        return any(line_of[x] == line_of[-x] for x in variables)
    # The last resort takes quadratic time, so the large cases come with an assignment to try.
    if formula.hint:
        values = [int(word == b"1") for word in read_unpacked(formula.hint).split()]
        if not formula.false_clause(values):
            return False
    return any(-x in formula.reached_from(x) and x in formula.reached_from(-x) for x in variables)


def faults_in(formula: Formula, folder: Path, stem: str) -> dict[int, str]:
    """Why each stage's file in the folder is not right. A stage that is right has no entry."""
    return dict(faults_in_texts(formula, lambda n: read_stage_file(folder / f"{stem}_part{n}.txt")))


def faults_in_texts(formula: Formula, text_of: Callable[[int], str]) -> Iterator[tuple[int, str]]:
    line_of = None
    for stage in STAGES:
        text = None
        try:
            text = text_of(stage)
            if stage == 1:
                check_graph(formula, text)
            elif stage == 2:
                line_of = check_components(formula, text)
            else:
                check_assignment(formula, text, line_of)
        except FaultError as fault:
            yield stage, "the file is empty" if text == "" else str(fault)
