"""Finds the lines in which one small change makes a program right on many fresh formulas.

A server for the language holds a copy of the program, and answers each request with one line:

    CHANGE STEPS INPUT   runs it with that change, or with none for -1. The answer is the number of
                         steps and the three files in base64, between commas. It is "failed" after
                         an exception, or after more than STEPS
    changes              lists the changes, each as FILE:LINE, with the file's number

A changed program may loop or eat memory where no step is counted. Its server is then ended, and
another takes its place.
"""

from __future__ import annotations

import base64
import contextlib
import enum
import itertools
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from pathlib import Path

from . import system
from .formula import Formula
from .judge import faults_in_texts
from .kit import KIT, MIB, PARTS
from .places import Place
from .program import errors_of
from .samples import random_formulas, shuffled
from .text import decoded

LARGEST_FAILURE = 2000  # variables and clauses
MOST_LINES = 5
MOST_MEMORY = 400 * MIB  # for one server
UNCHANGED = -1


class Outcome(enum.Enum):
    SEARCHED = enum.auto()
    CUT_SHORT = enum.auto()  # not all changes were tried
    NOT_REPEATED = enum.auto()  # the server does not work, or has no failure without a change


@dataclass
class Result:
    outcome: Outcome
    places: list[Place] = field(default_factory=list)  # that with the smallest change first
    tried: int = 0
    formulas: int = 0


@dataclass
class Subject:
    command: list[str]  # starts a server
    files: list[str]  # the student's, in the order of their numbers
    seconds: float  # for the whole search


def subject_for(main: Path, sources: dict[str, Path], scratch: Path) -> Subject:
    """`sources` are the copies that may be changed, by their names. `main` may be one of them."""
    files = [str(file) for file in (main, *sources.values())]
    if main.suffix == ".py":
        start = (
            "import sys; sys.path.append(sys.argv[1]); "
            f"from {PARTS.name}.python_search.server import serve; serve(*sys.argv[2:])"
        )
        return Subject([sys.executable, "-Bc", start, str(KIT), *files], list(sources), 18)
    errors_of(["javac", "-d", ".", *map(str, PARTS.glob("java_search/*.java"))], scratch)
    java = [
        "java",
        "-Xmx200m",
        "-Xlog:disable",
        "-XX:+UseSerialGC",
        "-XX:TieredStopAtLevel=1",
        "-cp",
        str(scratch),
    ]
    return Subject([*java, "twosat.search.Server", *files], list(sources), 40)


class Server:
    def __init__(self, subject: Subject, folder: Path, failures: list[Formula]) -> None:
        self.subject, self.folder, self.failures = subject, folder, failures
        self.process: subprocess.Popen[bytes] | None = None
        self.inputs: dict[str, str] = {}  # the file of each formula, by its text
        self.answer_due = 0.0
        self.steps_to_start = 0
        self.places: list[Place] = []  # of its changes

    def start(self) -> bool:
        """Returns whether the program fails without a change, as it should."""
        self.stop()
        self.answer_due = time.monotonic() + 30
        self.process = subprocess.Popen(
            self.subject.command,
            cwd=self.folder,
            env={**os.environ, "PYTHONHASHSEED": "0", "PYTHONUTF8": "1"},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            start_new_session=True,
        )
        # Some programs fill large arrays, whatever the formula.
        answer = self.run(UNCHANGED, Formula(1, [[1, 1]]), 500_000, 30)
        self.steps_to_start = int(answer[0]) if answer else 0
        # The server learns from these runs, and lists changes for what the last one reaches.
        for formula in [*random_formulas(3, 6), *reversed(self.failures[:3])]:
            passed = self.passes(UNCHANGED, formula)
        entries = (entry.split(":") for entry in self.ask("changes", 30).split())
        self.places = [Place(self.subject.files[int(file)], int(line)) for file, line in entries]
        return self.process is not None and not passed

    def stop(self) -> None:
        if process := self.process:
            self.process = None
            system.end(process)
            with contextlib.suppress(OSError, ValueError):
                process.communicate()

    def watch(self, is_over: bool) -> None:
        """Runs in another thread than the rest."""
        if process := self.process:
            is_late = time.monotonic() > self.answer_due
            if is_over or is_late or system.memory_of(process.pid) > MOST_MEMORY:
                process.kill()

    def ask(self, request: str, seconds: float) -> str:
        self.answer_due = time.monotonic() + seconds
        if self.process and self.process.stdin and self.process.stdout:
            with contextlib.suppress(OSError):
                self.process.stdin.write(f"{request}\n".encode())
                self.process.stdin.flush()
                if answer := self.process.stdout.readline():
                    return answer.decode().strip()
        self.stop()
        return ""

    def run(self, change: int, formula: Formula, steps: int, seconds: float) -> list[str]:
        """Returns the steps and the three files, or nothing."""
        text = formula.text()
        if text not in self.inputs:
            name = self.inputs[text] = f"{len(self.inputs)}/formula.txt"
            (self.folder / name).parent.mkdir(exist_ok=True)
            (self.folder / name).write_bytes(text.encode())
        answer = self.ask(f"{change} {steps} {self.inputs[text]}", seconds).split(",")
        return answer if len(answer) == 4 else []

    def passes(self, change: int, formula: Formula) -> bool:
        steps = 2 * self.steps_to_start + 2000 + 200 * formula.size + 2 * formula.size**2
        if not (answer := self.run(change, formula, steps, 2)):
            return False
        return not any(faults_in_texts(formula, lambda n: decoded(base64.b64decode(answer[n]))))


def tests_for(failures: list[Formula]) -> list[Formula]:
    """Most changes fail on the first of these."""
    fresh = [*random_formulas(250, 6), *random_formulas(150, 20), *random_formulas(10, 70)]
    first = sorted([*failures[:5], *fresh[:2]], key=lambda formula: formula.size)
    # Another order of the program's work can avoid a rare failure by luck, but not in every order.
    orders = [shuffled(failures[seed % len(failures)], seed) for seed in range(80)]
    mixed = itertools.chain.from_iterable(itertools.zip_longest(fresh[2:], orders, failures[5:]))
    return first + [formula for formula in mixed if formula]


class Search:
    def __init__(self, failures: list[Formula]) -> None:
        self.tests = tests_for(failures)
        self.numbers: Iterator[int] = itertools.count()
        self.found: dict[Place, int] = {}  # each with its first change
        self.tried: list[int] = []
        self.is_over = threading.Event()

    def work_with(self, server: Server) -> bool:
        """Returns whether the failure was repeated."""
        try:
            if not server.start():
                return False
            for change in itertools.takewhile(lambda n: n < len(server.places), self.numbers):
                place = server.places[change]
                if place not in self.found and all(server.passes(change, t) for t in self.tests):
                    self.found.setdefault(place, change)
                if self.is_over.is_set():
                    break
                self.tried.append(change)
                if len(self.found) >= MOST_LINES or not (server.process or server.start()):
                    break
            return True
        finally:
            server.stop()


def search(
    subject: Subject, failures: list[Formula], workers: int, progress: Callable[[int, int], None]
) -> Result:
    """The program must fail on each of `failures`, of which the first should be the smallest.
    `progress` is told how many changes have been tried, and how many there are."""
    failures = [f for f in failures if f.size <= max(100, 2 * failures[0].size)]
    deadline = time.monotonic() + subject.seconds
    state = Search(failures)
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(workers) as pool:
        folders = [Path(tempfile.mkdtemp(dir=scratch)) for _ in range(workers)]
        servers = [Server(subject, folder, failures) for folder in folders]
        jobs = [pool.submit(state.work_with, server) for server in servers]
        try:
            while wait(jobs, 0.05).not_done and time.monotonic() < deadline:
                for server in servers:
                    server.watch(is_over=False)
                progress(len(state.tried), len(servers[0].places))
        finally:
            state.is_over.set()
            while wait(jobs, 0.05).not_done:
                for server in servers:
                    server.watch(is_over=True)
        if not any([job.result() for job in jobs]):
            return Result(Outcome.NOT_REPEATED)
    is_complete = len(state.tried) >= max(len(server.places) for server in servers)
    places = sorted(state.found, key=lambda place: state.found[place])[:MOST_LINES]
    outcome = Outcome.SEARCHED if is_complete else Outcome.CUT_SHORT
    return Result(outcome, places, len(state.tried), len(state.tests))
