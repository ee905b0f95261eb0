"""Keeps the handout and the workflow true after an instructor has changed course.txt."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from .cases import find_cases
from .course import Course, fits_case, formatted, items_of
from .kit import KIT


def as_markdown(text: str) -> str:
    return re.sub(r"[\\`*_<>\[\]&]", r"\\\g<0>", text)


def rules_on_points(course: Course, cases: Iterable[Path]) -> Iterator[str]:
    # The students' copy of the kit lacks the hidden cases.
    weights = [
        f"{as_markdown(pattern)} has the weight {weight:g}"
        for pattern, weight in course.weights.items()
        if "hidden" in pattern.lower() or any(fits_case(pattern, case) for case in cases)
    ]
    start = "The score of the tests is the average over all cases"
    if weights:
        yield f"{start}, by weight: {', '.join(weights)}, and any other case has 1."
    else:
        yield f"{start}, and each case counts the same."
    if course.marks:
        marks = ", ".join(
            f"{size:g} for {as_markdown(name)}" for name, size in course.marks.items()
        )
        rest = formatted(100 - sum(course.marks.values()))
        yield f"The tests count for {rest} of your 100 points. The rest is marked by hand: {marks}."
    libraries = as_markdown(", ".join(items_of(course.policy["libraries"])))
    others = f"and also {libraries}" if libraries else "and no other"
    yield f"You may use your language's standard library, {others}."
    if course.version:
        yield f"Your work must run on {course.language.title()} {course.version}."


def rules_on_time(course: Course) -> Iterator[str]:
    due, penalty, days = (course.policy[key] for key in ("due", "late_penalty", "late_days"))
    if due:
        yield f"The deadline is {as_markdown(due.replace('T', ' '))}."
    if penalty:
        yield f"Each day begun after the deadline takes {penalty}% off your score."
    if days and int(days) > 0:
        yield f"Work that is more than {days} day{'s' * (int(days) > 1)} late does not count."
    elif days or (due and not penalty):
        yield "Work that is late does not count."
    if (penalty or days) and days != "0":
        yield (
            "If you hand in through git, the last commits by the deadline and by the end of each "
            "late day are graded, and the best score after its penalty counts."
        )


def rewrite(name: str, replacements: list[tuple[str, str, str]]) -> None:
    """Each replacement is a pattern that stays, a pattern for what follows it, and the new text."""
    file = KIT / name
    new = old = file.read_bytes().decode(errors="surrogateescape") if file.is_file() else ""
    for before, pattern, text in replacements:
        if match := re.search(f"({before}){pattern}", new):
            lines = text.replace("\n", "\r\n") if "\r\n" in old else text
            new = new[: match.end(1)] + lines + new[match.end() :]
    if new != old:
        file.write_bytes(new.encode(errors="surrogateescape"))
        print(f"{name} now has the rules of course.txt.")


def update_handout(course: Course) -> None:
    cells = [f"{formatted(points)} points" for points in course.points]
    cells += [f"{course.seconds:.15g} s", f"{course.memory_mib} MiB", f"{course.stack_mib} MiB"]
    rules = [*rules_on_points(course, find_cases().values()), *rules_on_time(course)]
    replacements = [
        (r"<!-- check.py copies .*\n.*\n.*\n", r"[^\r\n]*", f"| {' | '.join(cells)} |"),
        (r"<!-- check.py writes .*\n", r"(?:- .*\n)*", "".join(f"- {rule}\n" for rule in rules)),
    ]
    if title := course.policy["title"]:
        replacements.append(("\\A\ufeff?# ", r"[^\r\n]*", as_markdown(title)))
    rewrite("README.md", replacements)
    if course.version:
        setting = f'{course.language}-version: "'
        rewrite(".github/workflows/test.yml", [(setting, '[^"]*', course.version)])
