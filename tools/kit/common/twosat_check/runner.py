"""Runs a program on one formula under the course's limits, and judges its files."""

from __future__ import annotations

import contextlib
import enum
import os
import shutil
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from . import system
from .course import Course
from .formula import Formula
from .judge import faults_in
from .kit import MIB, OUTPUT, STAGES
from .program import Program

SMALL_FILE = 10_000  # bytes


class Ending(enum.Enum):
    NORMAL = enum.auto()
    ERROR = enum.auto()
    EXIT_IN_A_STAGE = enum.auto()
    SEGMENTATION_FAULT = enum.auto()
    STACK = enum.auto()
    TIME = enum.auto()
    WAITING = enum.auto()
    MEMORY = enum.auto()
    OUTPUT = enum.auto()


if sys.platform == "win32":
    ENDINGS = {0xC00000FD: Ending.STACK, 0xC0000005: Ending.SEGMENTATION_FAULT}
else:
    ENDINGS = {-signal.SIGXFSZ: Ending.OUTPUT}
    ENDINGS |= dict.fromkeys((-signal.SIGSEGV, -signal.SIGBUS), Ending.SEGMENTATION_FAULT)


@dataclass
class Run:
    ending: Ending
    seconds: float
    reasons: dict[int, str]  # for each stage that is not right
    file_sizes: dict[int, int]  # for each stage whose file exists
    small_files: dict[int, bytes]  # those of them that are short enough for a link
    stdout: str
    stderr: str


def size_of(files: Iterable[Path]) -> int:
    size = 0
    for file in files:
        with contextlib.suppress(OSError):  # The solver may just have renamed it.
            size += file.stat().st_size
    return size


def both_ends_of(file: Path) -> str:
    """Of what a program printed, which may be huge. Errors stand at its start or at its end."""
    data = file.read_bytes()
    kept = data if len(data) <= MIB else data[: MIB // 2] + b"\n" + data[-MIB // 2 :]
    return kept.decode(errors="replace").replace("\r\n", "\n")


@dataclass
class Runner:
    program: Program
    course: Course
    asks_where: bool = False  # At the time limit, the program is made to print its calls.

    def notes(self) -> Iterator[str]:
        """How a run here may differ from the grader's."""
        yield from self.program.notes
        if system.activity_of(os.getpid()) is None:
            yield "The grader runs on Linux, where time and memory may count differently."
        stack = self.course.stack_mib * MIB
        if not self.program.sets_own_stack and system.largest_limit("RLIMIT_STACK", stack) != stack:
            yield "On this system the stack limit is not applied. The grader applies it."

    def run(self, formula: Formula, file: Path, folder: Path, seconds: float) -> Run:
        """Runs the program in an empty folder. What it prints is saved beside that folder."""
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        most_bytes = 64 * MIB + 40 * formula.size
        printed = [Path(f"{folder}.stdout"), Path(f"{folder}.stderr")]

        def is_full() -> bool:
            too_much = size_of(printed) >= most_bytes
            return too_much or size_of(folder.iterdir()) > 3 * most_bytes

        with printed[0].open("wb") as out, printed[1].open("wb") as err:
            limits = self.limits(most_bytes)
            settings = {"MALLOC_ARENA_MAX": "2", "STACK_MIB": str(self.course.stack_mib)}
            process = subprocess.Popen(
                [*self.program.command, os.path.relpath(file, folder)],
                cwd=folder,
                env={**os.environ, **settings, **self.program.environment},
                stdin=subprocess.DEVNULL,
                stdout=out,
                stderr=err,
                preexec_fn=(lambda: system.confine(limits)) if limits else None,
                start_new_session=True,
            )
        try:
            ending, used = self.watch(process, seconds, is_full)
            if ending == Ending.TIME and self.asks_where:
                system.ask_for_a_trace(process, self.course.language == "java")
        finally:
            system.end(process)
        if ending == Ending.NORMAL and any(folder.glob("*.partial")):
            ending = Ending.EXIT_IN_A_STAGE
        files = {stage: folder / f"{file.stem}_part{stage}.txt" for stage in STAGES}
        sizes = {stage: size_of([path]) for stage, path in files.items() if path.exists()}
        small = [stage for stage in sizes if sizes[stage] <= SMALL_FILE and files[stage].is_file()]
        contents = {stage: files[stage].read_bytes() for stage in small}
        reasons = faults_in(formula, folder, file.stem)
        return Run(ending, used, reasons, sizes, contents, *map(both_ends_of, printed))

    def try_on(self, formula: Formula, seconds: float) -> Run:
        """For a formula that is not one of the cases."""
        file = OUTPUT / "testcases" / "formula.txt"
        file.write_bytes(formula.text().encode())
        return self.run(formula, file, OUTPUT / "trial", min(seconds, self.course.seconds))

    def limits(self, most_bytes: int) -> dict[str, int]:
        wanted = {"RLIMIT_CORE": 0, "RLIMIT_NOFILE": 256, "RLIMIT_FSIZE": most_bytes}
        # This ends a busy program even if check.py itself has been killed.
        wanted["RLIMIT_CPU"] = int(2 * self.course.seconds + 10)
        wanted["RLIMIT_STACK"] = self.course.stack_mib * MIB
        if self.program.is_native and sys.platform == "linux":
            wanted["RLIMIT_AS"] = self.course.memory_mib * MIB
        allowed = {name: system.largest_limit(name, value) for name, value in wanted.items()}
        return {name: value for name, value in allowed.items() if value is not None}

    def watch(
        self, process: subprocess.Popen[bytes], seconds: float, is_full: Callable[[], bool]
    ) -> tuple[Ending, float]:
        """Waits until the process ends or reaches a limit. Also returns the time that it used."""
        step = 0.1
        start, before = time.monotonic(), os.times()
        used = waited = 0.0
        while not is_full():
            with contextlib.suppress(subprocess.TimeoutExpired):
                code = process.wait(step)
                # These are the times of our children. Windows leaves them at 0.
                used = sum(os.times()[2:4]) - sum(before[2:4])
                ending = ENDINGS.get(code, Ending.ERROR) if code else Ending.NORMAL
                return ending, time.monotonic() - start if sys.platform == "win32" else used
            now, sleeps = system.activity_of(process.pid) or (time.monotonic() - start, False)
            waited += step if sleeps and now <= used else 0
            used = now
            if used > seconds:
                return Ending.TIME, used
            if waited > 3 * seconds:
                return Ending.WAITING, used
            if system.memory_of(process.pid) > self.course.memory_mib * MIB:
                return Ending.MEMORY, used
        return Ending.OUTPUT, used
