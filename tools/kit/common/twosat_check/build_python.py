"""Prepares a solver in Python, and looks for syntax that the course's version lacks."""

from __future__ import annotations

import ast
import contextlib
import sys
import tokenize
from pathlib import Path

from .course import Course
from .kit import FaultError
from .program import Program, copy_sources, errors_of

# Before 3.11 each call takes room on the stack, and on Windows only a new thread can have more.
IN_A_THREAD = """import concurrent.futures, os, runpy, sys, threading
del sys.argv[0]
sys.path[0] = os.path.dirname(sys.argv[0])
threading.stack_size(255 << 20)
concurrent.futures.ThreadPoolExecutor().submit(runpy.run_path, sys.argv[0], {}, "__main__").result()
"""


def line_of_a_new_f_string(file: Path) -> int:
    """Before 3.12, the braces of an f-string could not hold its own quotes or a backslash, nor a
    line break unless it has triple quotes. Returns 0 if no f-string of the file does."""
    quotes: list[str] = []  # of the f-strings that are open
    line = 0
    with file.open("rb") as source:
        for token in tokenize.tokenize(source.readline):
            kind = tokenize.tok_name[token.type]
            is_text = kind in ("FSTRING_MIDDLE", "FSTRING_END")
            for quote in quotes[:-1] if is_text else quotes:
                breaks_line = kind == "NL" and len(quote) == 1
                if quote in token.string or "\\" in token.string or breaks_line:
                    return line
            if kind == "FSTRING_START":
                quotes.append(token.string.lstrip("fFrR"))
                line = token.start[0]
            elif kind == "FSTRING_END":
                quotes.pop()
    return 0


def require_older_syntax(sources: dict[str, Path], version: tuple[int, int]) -> None:
    """In the solver, and in the files that it imports at the start."""
    names = ["sat_solver.py"]
    for name in names:
        text = sources[name].read_bytes()
        with contextlib.suppress(SyntaxError):  # Then the run will show it, if it matters.
            statements = ast.parse(text).body
            try:
                ast.parse(text, feature_version=version)
                line = line_of_a_new_f_string(sources[name]) if version < (3, 12) else 0
            except SyntaxError as error:
                line = error.lineno or 1
            if line:
                raise FaultError(
                    f"Python {version[0]}.{version[1]}, the course's version, cannot load your "
                    f"code: {name}:{line} has syntax of a later version."
                )
            modules = [s.module or "" for s in statements if isinstance(s, ast.ImportFrom)]
            modules += [a.name for s in statements if isinstance(s, ast.Import) for a in s.names]
            files = {module.replace(".", "/") + ".py" for module in modules}
            names += sorted(files.intersection(sources).difference(names))


def build_python(folder: Path, course: Course) -> Program:
    sources = copy_sources(folder, (".py",))
    if "sat_solver.py" not in sources:
        raise FaultError("There is no sat_solver.py.")
    if errors := errors_of([sys.executable, "-m", "py_compile", "sat_solver.py"], folder):
        raise FaultError(f"Your code does not compile.\n{errors}")
    own = sys.version_info[:2]
    has_small_stack = sys.platform == "win32" and own < (3, 11)
    command = [sys.executable, *["-c", IN_A_THREAD] * has_small_stack, str(folder / "main.py")]
    program = Program(command, folder, sources, sets_own_stack=True)
    program.environment = {"PYTHONUTF8": "1", "PYTHON_COLORS": "0", "PYTHONFAULTHANDLER": "1"}
    if course.version and own > (version := (3, int(course.version[2:]))):
        require_older_syntax(sources, version)
        program.notes.append(
            f"Your Python {own[0]}.{own[1]} is newer than the course's {course.version}. "
            "Use nothing that was added to Python since then."
        )
    return program
