"""Runs a program again and again in this process, each time with fresh modules."""

from __future__ import annotations

import ast
import base64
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
from .files import File, keep_writes_in
from .kinds import Kinds


class TooManySteps(BaseException):
    """It is no Exception, so that the program is unlikely to catch it."""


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
        self.specs: dict[str, Any] = {}  # of the program's modules, so that each is sought once
        self.load_our_code()

    def load_our_code(self) -> None:
        loader = importlib.machinery.SourceFileLoader
        from_disk = loader.get_code

        def get_code(file: importlib.machinery.SourceFileLoader, name: str) -> Any:
            if file.path not in self.code:
                return from_disk(file, name)
            self.specs[name] = sys.modules[name].__spec__
            return self.code[file.path]

        loader.get_code = get_code  # type: ignore
        sys.meta_path.insert(0, self)
        sys.path.insert(0, os.path.dirname(self.main))

    def find_spec(self, name: str, path: object, target: object = None) -> Any:
        return self.specs.get(name)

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

    def run(self, most_steps: int, formula: str) -> int:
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

        sys.argv = [self.main, formula]
        sys.modules["__main__"] = main = types.ModuleType("__main__")
        main.__file__ = self.main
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
            sys.stdin, sys.stdout = sys.__stdin__, sys.__stdout__
            for name in self.specs:
                sys.modules.pop(name, None)
        if steps > most_steps:
            raise TooManySteps
        return steps


def serve(main: str, *sources: str) -> None:
    requests, answers = open(os.dup(0)), open(os.dup(1), "w")
    for stream in (0, 1):
        os.dup2(os.open(os.devnull, os.O_RDWR), stream)
    warnings.simplefilter("ignore")
    threading.excepthook = lambda _: None
    server = Server(main, list(sources))
    files: dict[str, File] = {}
    keep_writes_in(files)
    for request in requests:
        if request.strip() == "changes":
            answer = server.list_changes()
        else:
            change, most_steps, formula = request.split()
            files.clear()
            try:
                server.switch_to(int(change))
                answer = str(server.run(int(most_steps), formula))
                for stage in (1, 2, 3):
                    data = files.get(f"formula_part{stage}.txt", File()).getvalue()
                    answer += "," + base64.b64encode(data).decode()
            except BaseException:
                answer = "failed"
        print(answer, file=answers, flush=True)
