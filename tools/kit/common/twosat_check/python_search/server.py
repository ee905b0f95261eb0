"""Runs a program again and again in this process, each time with fresh modules."""

from __future__ import annotations

import ast
import collections
import contextlib
import importlib.machinery
import os
import sys
import threading
import types
import warnings
from typing import Any

from .change import Change
from .changes import Changer
from .kinds import Kinds

READING_EVENTS = ("os.listdir", "os.scandir", "os.walk")


class TooManySteps(BaseException):
    """It is no Exception, so that the program is unlikely to catch it."""


def guard(event: str, arguments: tuple[Any, ...]) -> None:
    """A changed program may write files in the working directory, and do no other harm."""
    if event == "open":
        path, _, flags = arguments
        is_harmless = isinstance(path, int) or not flags & (os.O_WRONLY | os.O_RDWR)
        if is_harmless or os.path.dirname(os.path.abspath(os.fsdecode(path))) == os.getcwd():
            return
    elif event in READING_EVENTS or not event.startswith(("os.", "shutil.", "subprocess.")):
        return
    raise PermissionError(event)


class Server:
    def __init__(self, main: str, files: list[str]) -> None:
        self.main, self.files = main, files
        self.trees: dict[str, ast.Module] = {}
        for file in {main, *files}:
            with open(file, "rb") as source, contextlib.suppress(SyntaxError, ValueError):
                tree = ast.parse(source.read())
                compile(tree, file, "exec")
                self.trees[file] = tree
        self.kinds = Kinds()
        self.plain = {file: compile(tree, file, "exec") for file, tree in self.trees.items()}
        self.recording = {
            file: compile(self.kinds.recording_copy_of(tree), file, "exec")
            for file, tree in self.trees.items()
        }
        self.code = self.recording
        self.changes: list[tuple[str, Change]] = []
        self.current = -1
        self.lines: dict[str, set[int]] = collections.defaultdict(set)  # of the last run
        self.modules: list[str] = []
        self.load_our_code()

    def load_our_code(self) -> None:
        loader = importlib.machinery.SourceFileLoader
        from_disk = loader.get_code

        def get_code(file: importlib.machinery.SourceFileLoader, name: str) -> Any:
            if file.path not in self.code:
                return from_disk(file, name)
            self.modules.append(name)
            return self.code[file.path]

        loader.get_code = get_code  # type: ignore
        sys.path.insert(0, os.path.dirname(self.main))

    def list_changes(self) -> str:
        own = {file: self.trees[file] for file in self.files if self.lines[file]}
        changer = Changer(list(own.values()), self.kinds)
        for file, tree in own.items():
            self.changes += [(file, c) for c in changer.changes_in(tree, self.lines[file])]
        self.changes.sort(key=lambda entry: entry[1].rank)
        return " ".join(f"{self.files.index(file)}:{c.line}" for file, c in self.changes)

    def switch_to(self, number: int) -> None:
        if number != self.current:
            file, change = self.changes[number]
            with change.applied():
                self.code = self.plain | {file: compile(self.trees[file], file, "exec")}
            self.current = number

    def run(self, most_steps: int) -> int:
        """Returns the number of steps. It raises whatever the program raises."""
        steps, is_recording = 0, self.code is self.recording
        self.lines.clear()

        def on_step(frame: types.FrameType, event: str, _: object) -> Any:
            nonlocal steps
            if event == "call" and frame.f_code.co_filename not in self.code:
                return None
            steps += 1
            if steps > most_steps:
                raise TooManySteps
            if is_recording:
                self.lines[frame.f_code.co_filename].add(frame.f_lineno)
            return on_step

        sys.argv = [self.main, "formula.txt"]
        sys.modules["__main__"] = main = types.ModuleType("__main__")
        main.__file__ = self.main
        self.modules = ["__main__"]
        threading.settrace(on_step)
        sys.settrace(on_step)
        try:
            with contextlib.suppress(SystemExit):
                exec(self.code[self.main], vars(main))
        finally:
            sys.settrace(None)
            for thread in threading.enumerate():
                if thread is not threading.current_thread() and not thread.daemon:
                    thread.join()
            # As at the end of a process, this closes the files that are still open.
            sys.stdin, sys.stdout = sys.__stdin__, sys.__stdout__
            for module in filter(None, (sys.modules.pop(name, None) for name in self.modules)):
                vars(module).clear()
        if steps > most_steps:
            raise TooManySteps
        return steps


def serve(main: str, *files: str) -> None:
    requests, answers = open(os.dup(0)), open(os.dup(1), "w")
    for stream in (0, 1):
        os.dup2(os.open(os.devnull, os.O_RDWR), stream)
    warnings.simplefilter("ignore")
    threading.excepthook = lambda _: None
    server = Server(main, list(files))
    sys.addaudithook(guard)
    for request in requests:
        if request.strip() == "changes":
            answer = server.list_changes()
        else:
            change, most_steps = map(int, request.split())
            try:
                server.switch_to(change)
                answer = str(server.run(most_steps))
            except BaseException:
                answer = "failed"
        print(answer, file=answers, flush=True)
