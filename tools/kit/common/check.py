#!/usr/bin/env python3
"""Builds your solver, runs it on the test cases, and scores it as the grader will.

    python3 check.py                       every case
    python3 check.py input7                one case
    python3 check.py failing/smallest.txt  the formula in any file

The files that your solver wrote stay in output/. This script needs Python 3.9 or later. It checks
answers by their definitions and does not find them, so there is no solution to be had from it.
"""

from __future__ import annotations

import codecs
import contextlib
import ctypes
import enum
import fnmatch
import functools
import gc
import json
import math
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

KIT = Path(__file__).resolve().parent
OUTPUT = KIT / "output"
STAGES = (1, 2, 3)
MIB = 1 << 20


class FaultError(Exception):
    """Why the solver loses points."""


class KitError(Exception):
    """Why there can be no score: something is wrong with the kit or with this computer."""


# Reading text. The grader forgives many ways to lay out numbers, and this forgives the same ones.

BLANKS = " \t\f\v\xa0\u202f\u3000" + "".join(map(chr, range(0x2000, 0x200B))) + "\udca0"
INVISIBLES = "\u200b\ufeff"
DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212\uff0d\udc96"
PUNCTUATION = str.maketrans(dict.fromkeys(BLANKS + ',;"()[]{}', " ") | dict.fromkeys(DASHES, "-"))
INVISIBLE_GAP = re.compile(f"(?<![0-9])[{INVISIBLES}]|[{INVISIBLES}](?![0-9])")
COMMENT = re.compile(
    r"//|#(?!N/A|REF!|DIV/0!|VALUE!|NAME\?|NUM!|NULL!|SPILL!)|(?<![^ ])[cC](?![A-Za-z]|-?[0-9])"
)
NUMBER = re.compile(r"([-+]?)([0-9]+)(?:\.00?)?")
NOT_PLAIN = (re.compile(r"[^-0-9 \n]"), re.compile(r"-0|0(?<![0-9]0)[0-9]"))


def decoded(data: bytes) -> str:
    """The text of a file in any common encoding, with each line ended by a line feed."""
    encoding = json.detect_encoding(data)
    if encoding.startswith("utf-8"):
        text = data.decode(encoding, "surrogateescape")
    else:
        decoder = codecs.getincrementaldecoder(encoding)("replace")
        text = decoder.decode(data)
        if decoder.getstate()[0] not in (b"", b"\x1a"):
            raise FaultError("the file ends in the middle of a character")
    if "\0" in text:
        raise FaultError("the file is not text: it holds a zero byte")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    # Old editors end a file with Ctrl-Z.
    text, *rest = re.split("\x1a+(?:\n|$)", text) if "\x1a" in text else [text]
    if "".join(rest).strip(BLANKS + INVISIBLES + "\n"):
        raise FaultError("the file has text after a Ctrl-Z, which ends a file")
    return text


def numbers_in(line: str, line_number: int) -> list[int]:
    """The numbers of a line whose punctuation has become spaces."""
    numbers = []
    before = ""
    for word in filter(None, COMMENT.split(INVISIBLE_GAP.sub(" ", line))[0].split(" ")):
        match = NUMBER.fullmatch(word)
        sign, digits = match.groups() if match else ("", "")
        value = digits.lstrip("0")
        if not match or (sign == "-" and not value) or len(value) > 10:
            raise FaultError(f"{word[:40]!a} on line {line_number} is not a literal or a value")
        is_group = len(digits) == 3 and digits[0] == "0" and len(before) < 3 and before[:1] != "0"
        if before and (is_group or digits == "000"):
            raise FaultError(f"{word!a} on line {line_number} may be part of the number before it")
        numbers.append(int(sign + (value or "0")))
        before = digits
    return numbers


def lines_of(text: str, stage: int) -> Iterator[list[int]]:
    for arrow in ("->", "=>", "\u2192", ":") if stage == 1 else ():
        text = text.replace(arrow, " ")
    text = text.translate(PUNCTUATION)
    # Without other characters and leading zeros, int() reads the same numbers, and much faster.
    is_plain = not any(pattern.search(text) for pattern in NOT_PLAIN)
    for line_number, line in enumerate(text.split("\n"), 1):
        try:
            yield list(map(int, line.split())) if is_plain else numbers_in(line, line_number)
        except ValueError:
            yield numbers_in(line, line_number)


def read_stage_file(path: Path) -> str:
    if not os.path.lexists(path):
        raise FaultError("the file was not written")
    if path.is_symlink() or not path.is_file() or path.stat().st_nlink > 1:
        raise FaultError("this is a link, a pipe or a folder, so it was not read")
    return decoded(path.read_bytes())


# The definitions. A literal is an int. A list with a place for each literal has 2N + 1 places, and
# a negative literal counts from its end.


@dataclass
class Formula:
    variables: int
    clauses: list[list[int]]
    hint: Path | None = None  # a file that may hold a satisfying assignment

    def text(self) -> str:
        lines = [[self.variables, len(self.clauses)], *self.clauses]
        return "".join(" ".join(map(str, line)) + "\n" for line in lines)

    def literals(self) -> Iterator[int]:
        return filter(None, range(-self.variables, self.variables + 1))

    @functools.cached_property
    def successors(self) -> list[list[int]]:
        successors: list[list[int]] = [[] for _ in range(2 * self.variables + 1)]
        for clause in self.clauses:
            successors[-clause[0]].append(clause[-1])
            successors[-clause[-1]].append(clause[0])
        return successors

    def reached_from(self, start: int, within: set[int] | None = None) -> set[int]:
        """Where paths from the literal lead. With `within`, they may not leave that set."""
        reached, queue = {start}, [start]
        for literal in queue:
            for successor in self.successors[literal]:
                if successor not in reached and (within is None or successor in within):
                    reached.add(successor)
                    queue.append(successor)
        return reached

    def false_clause(self, values: Sequence[int]) -> list[int] | None:
        true = {x if value else -x for x, value in enumerate(values, 1)}
        return next((clause for clause in self.clauses if true.isdisjoint(clause)), None)

    def literal_lines(self, text: str, stage: int) -> Iterator[tuple[int, list[int]]]:
        """The lines that are not blank, with their numbers."""
        n = self.variables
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
    for _, line in formula.literal_lines(text, 1):
        written[line[0]] += line[1:]
    for a in formula.literals():
        if written[a] == formula.successors[a]:
            continue
        found, wanted = set(written[a]), set(formula.successors[a])
        if missing := wanted - found:
            b = min(missing)
            raise FaultError(f"the edge {a} -> {b} is missing: the clause ({-a} or {b}) gives it")
        if extra := found - wanted:
            raise FaultError(f"no clause gives the edge {a} -> {min(extra)}")


def check_components(formula: Formula, text: str) -> list[int]:
    """Stage 2 is right when each literal is on one line, the literals of a line all reach each
    other, and the lines form no cycle. Returns the line of each literal."""
    lines: dict[int, list[int]] = {}
    line_of = [0] * len(formula.successors)
    for number, line in formula.literal_lines(text, 2):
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
        raise FaultError(f"your values make the clause ({' or '.join(map(str, clause))}) false")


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


def judge(formula: Formula, folder: Path, stem: str) -> dict[int, str]:
    """What is wrong with each stage's file in the folder. A stage that is right has no entry."""
    faults = {}
    line_of = None
    for stage in STAGES:
        text = None
        try:
            text = read_stage_file(folder / f"{stem}_part{stage}.txt")
            if stage == 1:
                check_graph(formula, text)
            elif stage == 2:
                line_of = check_components(formula, text)
            else:
                check_assignment(formula, text, line_of)
        except FaultError as fault:
            faults[stage] = "the file is empty" if text == "" else str(fault)
    return faults


# The kit.


@dataclass
class Course:
    language: str
    points: list[float]
    seconds: float
    memory_mib: int
    stack_mib: int
    policy: dict[str, str]  # the keys that a course may leave out
    marks: dict[str, float]
    weights: dict[str, float]

    def weight_of(self, case: Path) -> float:
        """Of several patterns that fit, the most specific counts, and then the last."""

        def specificity(pattern: str) -> tuple[int, int]:
            wildcards = pattern.count("*") + pattern.count("?")
            return len(pattern) - wildcards, -wildcards

        fitting = [pattern for pattern in self.weights if fits_case(pattern, case)]
        return self.weights[max(reversed(fitting), key=specificity)] if fitting else 1


def fits_case(pattern: str, case: Path) -> bool:
    if not case.is_relative_to(KIT / "testcases"):
        return False
    name = case.relative_to(KIT / "testcases").as_posix().lower()
    spellings = (name.rpartition(".")[0], name, f"{name}.xz")
    return any(fnmatch.fnmatchcase(spelling, pattern.lower()) for spelling in spellings)


def items_of(text: str) -> list[str]:
    return [item.strip() for item in re.split("[,;]", text) if item.strip()]


def shares_in(text: str) -> dict[str, float]:
    matches = [re.fullmatch(r"([^:]*\S)\s*:\s*(\d+(?:\.\d+)?)", item) for item in items_of(text)]
    shares = {match[1]: float(match[2]) for match in matches if match}
    if len(shares) < len(matches):
        raise ValueError(f"{text!a} must be a list such as a:3, b:2, with each name once")
    return shares


REQUIRED_KEYS = ("points", "timeout", "memory", "stack", "language", "interface")
POLICY_KEYS = ("title", "due", "late_penalty", "late_days", "marks", "weights", "libraries")


def read_course() -> Course:
    settings: dict[str, str] = {}
    try:
        for number, line in enumerate(decoded((KIT / "course.txt").read_bytes()).split("\n"), 1):
            key, sign, value = (part.strip() for part in line.split("#")[0].partition("="))
            key = key.lower()
            if (key or sign) and (key not in REQUIRED_KEYS + POLICY_KEYS or key in settings):
                raise KitError(f"course.txt:{number}: error: {key!a} is unknown, or is set twice")
            # "Project #3" is a title, and has no comment.
            title = line.split(" # ")[0].partition("=")[2].strip()
            settings[key] = title if key == "title" else value
        weights = [float(weight) for weight in settings["points"].split(",")]
        if len(weights) != 3 or min(weights) < 0 or max(weights) <= 0:
            raise ValueError("points must be three weights such as 30,40,30")
        points = [weight * 100 / (weights[0] + weights[1] + weights[2]) for weight in weights]
        limits = float(settings["timeout"]), int(settings["memory"]), int(settings["stack"])
        if settings["language"] not in BUILDERS or min(limits) <= 0:
            raise ValueError("the language is unknown, or a limit is not above 0")
        policy = {key: settings.get(key, "") for key in POLICY_KEYS}
        policy["late_penalty"] = policy["late_penalty"].rstrip(" %").replace(",", ".")
        marks = shares_in(policy["marks"])
        late = float(policy["late_penalty"] or 0), int(policy["late_days"] or 0)
        if min(late) < 0 or late[0] > 100 or round(sum(marks.values()), 6) > 100:
            raise ValueError("marks, late_penalty or late_days is out of range")
        return Course(
            settings["language"], points, *limits, policy, marks, shares_in(policy["weights"])
        )
    except KeyError as key:
        raise KitError(f"course.txt: error: {key} is not set") from None
    except (ValueError, FaultError) as error:
        raise KitError(f"course.txt: error: {error}") from None


def formatted(points: float) -> str:
    return f"{math.floor(100 * points + 0.5) / 100:g}"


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


def update_readme(course: Course) -> None:
    """Keeps the handout true after an instructor has changed course.txt."""
    readme = KIT / "README.md"
    old = readme.read_bytes().decode(errors="surrogateescape") if readme.is_file() else ""
    end = "\r\n" if "\r\n" in old else "\n"
    cells = [f"{formatted(points)} points" for points in course.points]
    cells += [f"{course.seconds:.15g} s", f"{course.memory_mib} MiB", f"{course.stack_mib} MiB"]
    rules = [*rules_on_points(course, find_cases().values()), *rules_on_time(course)]
    new = old

    def replace(before: str, pattern: str, text: str) -> None:
        nonlocal new
        new = re.sub(f"({before}){pattern}", lambda match: match[1] + text, new)

    replace(r"<!-- check.py copies .*\n.*\n.*\n", r"[^\r\n]*", f"| {' | '.join(cells)} |")
    replace(r"<!-- check.py writes .*\n", r"(?:- .*\n)*", "".join(f"- {r}{end}" for r in rules))
    if title := course.policy["title"]:
        replace("\\A\ufeff?# ", r"[^\r\n]*", as_markdown(title))
    if new != old:
        readme.write_bytes(new.encode(errors="surrogateescape"))
        print("README.md now has the rules of course.txt.")


def plain_or_packed(path: Path) -> Path | None:
    return next((file for file in (path, Path(f"{path}.xz")) if file.is_file()), None)


def read_unpacked(path: Path) -> bytes:
    if path.suffix != ".xz":
        return path.read_bytes()
    try:
        import lzma  # Some self-made Pythons lack it, and can still run the small cases.
    except ImportError:
        raise KitError(f"{path}: error: this Python has no lzma; unpack it with xz -dk") from None
    try:
        return lzma.decompress(path.read_bytes())
    except lzma.LZMAError as error:
        raise KitError(f"{path}: error: the file is damaged: {error}") from None


NO_CASE = re.compile(
    r"\..*|(readme|license|makefile)(\..*)?"
    r"|.*(_part[123]\.txt|\.md|\.py|\.sh|~|thumbs\.db|desktop\.ini)"
)


def find_cases() -> dict[str, Path]:
    """The cases by name, as the grader finds them. Their paths lack the ending .xz."""
    top = KIT / "testcases"
    found = set()
    for parent, subfolders, files in os.walk(top, followlinks=True):
        subfolders[:] = [name for name in subfolders if name != ".git"]
        for name in (file.removesuffix(".xz") for file in files):
            if NO_CASE.fullmatch(name.lower()):
                continue
            path = Path(parent, name).relative_to(top).as_posix()
            is_hidden = "/hidden/" in f"/{path.lower()}"
            if not path.lower().endswith((".txt", ".cnf", ".in")) or is_hidden != ("/" in path):
                raise KitError(
                    f"testcases/{path}: error: a case must end in .txt, .cnf or .in, "
                    "and the only subfolder for cases is hidden"
                )
            found.add((is_hidden, len(path), path))
    if not found:
        raise KitError("testcases: error: there are no cases in this folder")
    cases: dict[str, Path] = {}
    for _, _, path in sorted(found):
        name = path.rpartition(".")[0]
        cases[path if name in cases else name] = top / path
    return cases


def read_case(path: Path) -> bytes:
    """As the grader hands it to a solver: without a byte-order mark, and not in UTF-16."""
    data = read_unpacked(plain_or_packed(path) or path)
    encoding = json.detect_encoding(data)
    return data if encoding == "utf-8" else data.decode(encoding, "replace").encode()


def read_formula(data: bytes, path: Path) -> Formula:
    try:
        (variables, count), *clauses = (
            list(map(int, words)) for words in map(bytes.split, data.splitlines()) if words
        )
        fits = all(0 < abs(literal) <= variables for clause in clauses for literal in clause)
        if fits and len(clauses) == count and max(map(len, clauses), default=0) <= 2:
            hint = plain_or_packed(KIT / "expected" / f"{path.stem}_part3.txt")
            return Formula(variables, clauses, hint)
    except ValueError:
        pass
    raise KitError(f"{path}: error: this is not a formula in the format that README.md describes")


# Building. Like the grader, this works on a copy of your sources with the official main program.


@dataclass
class Program:
    command: list[str]
    folder: Path
    is_native: bool = False  # Interpreters reserve far more addresses than they use.
    sets_own_stack: bool = False


def copy_sources(folder: Path, endings: tuple[str, ...]) -> list[str]:
    """Returns the paths of the copies, within the folder."""
    for parent, subfolders, files in os.walk(KIT):
        is_generated = "CMakeCache.txt" in files or "pyvenv.cfg" in files
        subfolders[:] = [name for name in subfolders if name[0] != "." and not is_generated]
        for name in files:
            if name.lower().endswith(endings) and name[0] != "." and not is_generated:
                copy = folder / Path(parent, name).relative_to(KIT)
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(Path(parent, name), copy)
    folder.mkdir(exist_ok=True)
    for official in (KIT / ".official").glob("[!.]*.*"):
        copy = folder / official.name
        if copy.exists() and copy.read_bytes().split() != official.read_bytes().split():
            print(f"Your {official.name} differs from the official one, which is used instead.")
        shutil.copyfile(official, copy)
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*.*"))


def errors_of(command: list[str], folder: Path) -> str:
    """Runs a compiler, and returns what it printed if it failed."""
    if not shutil.which(command[0]):
        raise KitError(f"error: {command[0]} is not installed; README.md says how to get it")
    result = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    printed = (result.stdout + result.stderr).decode(errors="replace")
    return "" if result.returncode == 0 else printed or f"{command[0]} failed"


def compile_cpp(folder: Path, sources: list[str], flags: list[str], libraries: list[str]) -> str:
    """Returns the errors, if there are any."""
    has_only_clang = shutil.which("clang++") and not shutil.which("g++")
    compiler = os.environ.get("CXX") or ("clang++" if has_only_clang else "g++")
    start = [*compiler.split(), "-std=c++20", "-O2", "-pthread", "-I.", *flags]
    commands = [[*start, "-c", f"./{name}", "-o", f"{i}.o"] for i, name in enumerate(sources)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        errors = list(pool.map(lambda command: errors_of(command, folder), commands))
    if errors[0] or errors[1]:
        return errors[0] or errors[1]
    # The linker takes from an archive only what is used, so an old copy or a test does no harm.
    if helpers := [f"{i}.o" for i in range(2, len(sources)) if not errors[i]]:
        (folder / "helpers.a").unlink(missing_ok=True)
        errors_of(["ar", "rcs", "helpers.a", *helpers], folder)
        libraries = ["helpers.a", *libraries]
    link_errors = errors_of([*start, "0.o", "1.o", *libraries, "-o", "project3.exe"], folder)
    return link_errors and "".join(errors) + link_errors


def build_cpp(folder: Path, course: Course) -> Program:
    endings = (".cc", ".cpp", ".cxx", ".c++", ".c")
    headers = (".h", ".hpp", ".hh", ".hxx", ".h++", ".inc", ".inl", ".ipp", ".tpp")
    files = copy_sources(folder, endings + headers)
    solver = "SatSolver.cc" if "SatSolver.cc" in files else "SatSolver.cpp"
    if solver not in files:
        raise FaultError("There is no SatSolver.cc.")
    helpers = [name for name in files if name.endswith(endings) and name not in (solver, "Main.cc")]
    sources = [solver, "Main.cc", *helpers]
    uses_boost = any(b"boost/filesystem" in (folder / name).read_bytes() for name in files)
    libraries = ["-lboost_filesystem"] if uses_boost else []
    if sys.platform == "win32":
        libraries += [f"-Wl,--stack,{course.stack_mib * MIB}", "-static"]
    program = Program([str(folder / "project3.exe")], folder, True, sys.platform == "win32")
    errors = compile_cpp(folder, sources, [], libraries)
    if not errors:
        return program

    # The grader then tries the settings under which the code may have built elsewhere.
    usual = """algorithm cassert climits cmath cstdint cstdlib cstring functional iterator limits
               memory numeric sstream stdexcept string deque list stack vector""".split()
    lenient = ["-fpermissive"] + [f"-include{header}" for header in usual]
    lenient += ["-includeboost/filesystem.hpp"] if uses_boost else []
    (folder / "filesystem14.h").write_text(
        "#include <experimental/filesystem>\n"
        "namespace std { namespace filesystem = experimental::filesystem; }\n"
    )
    for flags, library in (
        ("", ""),
        ("-std=gnu++14 -includefilesystem14.h", "-lstdc++fs"),
        ("-std=gnu++17", ""),
        ("-std=gnu++2b", ""),
    ):
        if not compile_cpp(folder, sources, lenient + flags.split(), libraries + library.split()):
            print(f"Your code builds only with lenient settings, which costs no points:\n{errors}")
            return program
    raise FaultError(f"Your code does not compile.\n{errors}")


def build_python(folder: Path, course: Course) -> Program:
    copy_sources(folder, (".py",))
    if errors := errors_of([sys.executable, "-m", "py_compile", "sat_solver.py"], folder):
        raise FaultError(f"Your code does not compile.\n{errors}")
    return Program([sys.executable, str(folder / "main.py")], folder)


def read_java(file: Path) -> tuple[str, str, str]:
    """The text of a source file, its package, and the name that javac wants the file to have."""
    text = decoded(file.read_bytes()).encode(errors="replace").decode()
    code = re.sub(r'"(?:\\.|[^"\n])*"|//[^\n]*|/\*.*?\*/', " ", text, flags=re.DOTALL)
    package = re.search(r"\bpackage\s+([\w.]+)", code)
    declaration = r"\bpublic\s+(?:\w+\s+)*?(?:class|interface|enum|record)\s+(\w+)"
    public = re.search(declaration, code.partition("{")[0])
    return text, package[1] if package else "", f"{public[1]}.java" if public else file.name


def lay_out_java(copies: Path, folder: Path) -> None:
    """Puts each file into the folder of its package, and Main into the solver's package."""
    sources = [file for file in copies.rglob("*.java") if file.is_file()]
    solvers = [file for file in sources if file.name == "SatSolver.java"]
    if not solvers:
        raise FaultError("There is no SatSolver.java.")
    solver = min(solvers, key=lambda file: len(file.parts))
    for file in sorted(sources, key=lambda file: len(os.path.commonprefix([file, solver]))):
        text, package, name = read_java(file)
        is_test = re.search(r"import\s+(static\s+)?(org\.junit|junit|org\.testng)\.", text)
        if file == solver or not (is_test or name == "module-info.java"):
            folder.joinpath(*package.split(".")).mkdir(parents=True, exist_ok=True)
            folder.joinpath(*package.split("."), name).write_bytes(text.encode())
    main = (copies / "Main.java").read_bytes()
    (folder / "Main.java").write_bytes(main)
    if package := read_java(solver)[1]:
        packaged = f"package {package}; ".encode() + main
        folder.joinpath(*package.split("."), "Main.java").write_bytes(packaged)
        call = f"static void main(String[] args) throws Exception {{ {package}.Main.main(args); }}"
        (folder / "Main.java").write_bytes(f"public class Main {{ public {call} }}".encode())


def build_java(scratch: Path, course: Course) -> Program:
    copies, folder = scratch / "copies", scratch / "classes"
    copy_sources(copies, (".java",))
    lay_out_java(copies, folder)
    # From Main.java, javac finds just the files that are used, unless a class is in a file of
    # another name.
    javac = ["javac", "-encoding", "UTF-8", "-cp", "."]
    if errors_of([*javac, "Main.java"], folder):
        files = [str(file.relative_to(folder)) for file in folder.rglob("*.java")]
        if errors := errors_of(javac + files, folder):
            raise FaultError(f"Your code does not compile.\n{errors}")
    limits = [f"-Xmx{course.memory_mib * 3 // 4}m", f"-Xss{min(course.stack_mib, 1024)}m"]
    command = ["java", *limits, "-XX:ActiveProcessorCount=1", "-cp", str(folder), "Main"]
    return Program(command, folder, sets_own_stack=True)


BUILDERS = {"cpp": build_cpp, "python": build_python, "java": build_java}


# Running under the limits.


class Ending(enum.Enum):
    NORMAL = enum.auto()
    ERROR = enum.auto()
    SEGMENTATION_FAULT = enum.auto()
    STACK = enum.auto()
    TIME = enum.auto()
    WAITING = enum.auto()
    MEMORY = enum.auto()
    OUTPUT = enum.auto()


def confine(limits: dict[str, int]) -> None:
    """Runs in the solver's process before it starts. The solver cannot raise these limits again."""
    if sys.platform == "linux":
        libc = ctypes.CDLL(None)
        libc.prctl(24, 24, 0, 0, 0)  # PR_CAPBSET_DROP, CAP_SYS_RESOURCE: root is bound by them too.
        libc.personality(0x40000)  # ADDR_NO_RANDOMIZE: a stray pointer does the same on each run.
    if sys.platform != "win32":
        import resource

        for name, value in limits.items():
            resource.setrlimit(getattr(resource, name), (value, value))


@functools.cache
def can_limit(name: str, value: int) -> bool:
    try:
        subprocess.run(["true"], preexec_fn=lambda: confine({name: value}), check=False)
    except (ValueError, OSError, subprocess.SubprocessError):
        return False
    return True


def usage_of(pid: int) -> tuple[float, int, bool] | None:
    """Seconds of processor time, bytes of memory, and whether it sleeps. Only Linux tells."""
    if sys.platform == "linux":
        with contextlib.suppress(OSError):
            fields = Path(f"/proc/{pid}/stat").read_bytes().rpartition(b")")[2].split()
            seconds = sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")
            return seconds, int(fields[21]) * os.sysconf("SC_PAGE_SIZE"), fields[0] != b"R"
    return None


def watch(process: subprocess.Popen[bytes], course: Course, is_full: Callable[[], bool]) -> Ending:
    """Waits until the process ends or reaches a limit."""
    step = 0.1
    start = time.monotonic()
    used = waited = 0.0
    while not is_full():
        with contextlib.suppress(subprocess.TimeoutExpired):
            return Ending.NORMAL if process.wait(step) == 0 else Ending.ERROR
        seconds, memory, sleeps = usage_of(process.pid) or (time.monotonic() - start, 0, False)
        waited += step if sleeps and seconds <= used else 0
        used = seconds
        if used > course.seconds:
            return Ending.TIME
        if waited > 3 * course.seconds:
            return Ending.WAITING
        if memory > course.memory_mib * MIB:
            return Ending.MEMORY
    return Ending.OUTPUT


@dataclass
class Runner:
    program: Program
    course: Course

    def notes(self) -> Iterator[str]:
        if usage_of(os.getpid()) is None:
            yield "On this system the memory limit is not applied, and time is taken by the clock."
        stack = self.course.stack_mib * MIB
        if not self.program.sets_own_stack and not can_limit("RLIMIT_STACK", stack):
            yield "On this system the stack limit is not applied."

    def run(self, formula: Formula, file: Path, folder: Path, more_stack: int = 0) -> Ending:
        """Runs the solver in an empty folder. What it prints is saved beside that folder."""
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        most_bytes = 64 * MIB + 40 * (formula.variables + len(formula.clauses))
        limits = {"RLIMIT_CORE": 0, "RLIMIT_NOFILE": 256, "RLIMIT_FSIZE": most_bytes}
        limits["RLIMIT_STACK"] = self.course.stack_mib * MIB + more_stack
        if self.program.is_native and sys.platform == "linux":
            limits["RLIMIT_AS"] = self.course.memory_mib * MIB + more_stack
        limits = {name: value for name, value in limits.items() if can_limit(name, value)}
        printed = [Path(f"{folder}.stdout"), Path(f"{folder}.stderr")]

        def is_full() -> bool:
            too_much = size_of(printed) >= most_bytes
            return too_much or size_of(folder.iterdir()) > 3 * most_bytes

        with printed[0].open("wb") as out, printed[1].open("wb") as err:
            process = subprocess.Popen(
                [*self.program.command, os.path.relpath(file, folder)],
                cwd=folder,
                env={**os.environ, "MALLOC_ARENA_MAX": "2"},
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=err,
                preexec_fn=(lambda: confine(limits)) if limits else None,
                start_new_session=True,
            )
        try:
            ending = watch(process, self.course, is_full)
        finally:
            if sys.platform != "win32":
                with contextlib.suppress(OSError):
                    os.killpg(process.pid, signal.SIGKILL)
            process.kill()
            process.wait()
        if ending != Ending.ERROR:
            return ending
        if sys.platform == "win32":
            known = {0xC00000FD: Ending.STACK, 0xC0000005: Ending.SEGMENTATION_FAULT}
        else:
            known = {-signal.SIGXFSZ: Ending.OUTPUT, -signal.SIGSEGV: Ending.SEGMENTATION_FAULT}
        return known.get(process.returncode, ending)

    def overflowed(self, formula: Formula, file: Path) -> bool:
        """After a segmentation fault: whether the solver gets further with a larger stack."""
        ending = self.run(formula, file, OUTPUT / "with-larger-stack", more_stack=256 * MIB)
        return ending not in (Ending.SEGMENTATION_FAULT, Ending.ERROR)

    def describe(self, ending: Ending, folder: Path) -> str:
        course = self.course
        sentence = {
            Ending.ERROR: "stopped with an error",
            Ending.SEGMENTATION_FAULT: "crashed: it used memory that is not its own",
            Ending.STACK: f"overflowed its stack of {course.stack_mib} MiB",
            Ending.TIME: f"was stopped at the time limit of {course.seconds:g} s",
            Ending.WAITING: f"was stopped after {3 * course.seconds:g} s of sleeping or waiting",
            Ending.MEMORY: f"was stopped at the memory limit of {course.memory_mib} MiB",
            Ending.OUTPUT: "was stopped because it wrote far too much",
        }[ending]
        errors = Path(f"{folder}.stderr").read_bytes().decode(errors="replace")
        errors = errors.replace(f"{self.program.folder}{os.sep}", "")
        return "\n".join([f"Your program {sentence}.", *excerpt(errors, 3, 4)])


def size_of(files: Iterable[Path]) -> int:
    size = 0
    for file in files:
        with contextlib.suppress(OSError):  # The solver may just have renamed it.
            size += file.stat().st_size
    return size


def excerpt(text: str, first: int, last: int) -> list[str]:
    lines = text.splitlines()
    if len(lines) > first + last + 1:
        lines = [*lines[:first], "...", *lines[len(lines) - last :]]
    return ["  " + line[:200] for line in lines]


# Shrinking a formula on which the solver fails.


def renumbered(formula: Formula) -> Formula:
    """Without the variables that are in no clause."""
    used = sorted({abs(a) for clause in formula.clauses for a in clause})
    new = {sign * x: sign * number for number, x in enumerate(used, 1) for sign in (1, -1)}
    return Formula(len(used), [[new[a] for a in clause] for clause in formula.clauses])


def shrunk(formula: Formula, fails: Callable[[Formula], bool]) -> Formula:
    """Leaves out runs of clauses, first long and then short ones, while the formula still fails."""
    length = len(formula.clauses)
    while True:
        length = max(length // 2, 1)
        before, start = formula, 0
        while start < len(formula.clauses):
            rest = formula.clauses[:start] + formula.clauses[start + length :]
            if rest and fails(smaller := Formula(formula.variables, rest)):
                formula = smaller
            else:
                start += length
        smaller = renumbered(formula)
        if 0 < smaller.variables < formula.variables and fails(smaller):
            formula = smaller
        if length == 1 and formula is before:
            return formula


def wrong_output(faults: dict[int, str], ending: Ending, folder: Path) -> int:
    """The first stage with a fault, if that stage wrote something and came to its end. Else 0."""
    stage = min(faults, default=0)
    crashed = ending in (Ending.ERROR, Ending.SEGMENTATION_FAULT)
    next_began = any(folder.glob(f"*_part{stage + 1}.txt*"))
    finished = ending == Ending.NORMAL or (crashed and next_began)
    return stage if finished and size_of(folder.glob(f"*_part{stage}.txt")) > 0 else 0


def save_smallest_failure(runner: Runner, formula: Formula, stage: int) -> None:
    file, folder = OUTPUT / "testcases" / "smallest.txt", OUTPUT / "smallest"
    deadline = time.monotonic() + 15
    smallest, fault = formula, ""

    def fails(candidate: Formula) -> bool:
        nonlocal smallest, fault
        if fault and time.monotonic() > deadline:
            raise TimeoutError
        file.write_bytes(candidate.text().encode())
        ending = runner.run(candidate, file, folder)
        faults = judge(candidate, folder, file.stem)
        if wrong_output(faults, ending, folder) != stage:
            return False
        smallest, fault = candidate, faults[stage]
        return True

    print(f"\nLooking for a small formula on which stage {stage} is wrong ...")
    if not fails(formula):
        print("The same formula gave another result this time. Is a variable never initialised?")
        return
    with contextlib.suppress(TimeoutError):
        shrunk(formula, fails)
    (KIT / "failing").mkdir(exist_ok=True)
    (KIT / "failing" / file.name).write_bytes(smallest.text().encode())
    print(*excerpt(smallest.text(), 12, 0), f"On this formula, {fault}.", sep="\n")
    print("It is saved. To run it again: python3 check.py failing/smallest.txt")


# The score.


def score_cases(runner: Runner, cases: dict[str, Path]) -> float:
    earned = dict.fromkeys(STAGES, 0.0)
    width = max(map(len, cases))
    wrong_outputs = []
    weights = {name: runner.course.weight_of(path) for name, path in cases.items()}
    if not any(weights.values()):  # These cases count for nothing, and were asked for by name.
        weights = dict.fromkeys(cases, 1)
    total_weight = 0.0
    for name, path in cases.items():
        total_weight += weights[name]
        data = read_case(path)
        formula = read_formula(data, path)
        file, folder = OUTPUT / "testcases" / path.name, OUTPUT / f"run-{name.replace('/', '-')}"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(data)
        ending = runner.run(formula, file, folder)
        faults = judge(formula, folder, path.stem)
        for stage, worth in zip(STAGES, runner.course.points):
            points = 0 if stage in faults else worth
            earned[stage] += points * weights[name]
            marks = f"{formatted(points)}/{formatted(worth)}"
            print(f"{name:{width}}  stage {stage}  {marks:>5}  {faults.get(stage, 'right'):.200}")
        if ending == Ending.SEGMENTATION_FAULT and runner.overflowed(formula, file):
            ending = Ending.STACK
        if ending != Ending.NORMAL:
            print(runner.describe(ending, folder))
        elif any(folder.glob("*.partial")):
            print("Your program ended in the middle of a stage, as exit() does. Use return.")
        if stage := wrong_output(faults, ending, folder):
            wrong_outputs.append((stage, len(data), file))
    if wrong_outputs:
        stage, _, file = min(wrong_outputs)
        save_smallest_failure(runner, read_formula(file.read_bytes(), file), stage)
    return earned[1] / total_weight + earned[2] / total_weight + earned[3] / total_weight


def chosen_cases(arguments: list[str]) -> dict[str, Path]:
    cases = find_cases()
    chosen = {}
    for argument in arguments:
        path = Path(argument.removesuffix(".xz"))
        if argument in cases:
            chosen[argument] = cases[argument]
        elif path.suffix and plain_or_packed(path):
            chosen[path.stem] = path.absolute() if path.absolute() in cases.values() else path
        else:
            raise KitError(f"error: {argument!a} is neither a case, such as input7, nor a file")
    return chosen or cases


def main(arguments: list[str]) -> int:
    if "--help" in arguments or "-h" in arguments:
        print(__doc__)
        return 0
    course = read_course()
    update_readme(course)
    cases = chosen_cases(arguments)
    with tempfile.TemporaryDirectory() as folder:
        try:
            runner = Runner(BUILDERS[course.language](Path(folder), course), course)
        except FaultError as fault:
            print(*excerpt(str(fault), 30, 0), sep="\n")
            score = 0.0
        else:
            score = score_cases(runner, cases)
            for note in runner.notes():
                print(note, "The grader runs on Linux, with all the limits.")
    if course.marks:
        rest = formatted(100 - sum(course.marks.values()))
        print(f"\nThe score below is that of the tests, which count for {rest} of your 100 points.")
    print(f"\nscore: {formatted(score)}/100")
    return 0 if formatted(score) == "100" else 1


if __name__ == "__main__":
    gc.disable()  # It would look through the millions of lists again and again, and find nothing.
    # A console may lack the characters that a compiler prints, and a pipe should not wait for us.
    sys.stdout = open(sys.stdout.fileno(), "w", buffering=1, errors="replace", closefd=False)
    try:
        sys.exit(main(sys.argv[1:]))
    except (KitError, OSError) as problem:
        print(problem, file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
