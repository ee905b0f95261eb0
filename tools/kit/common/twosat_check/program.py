"""What building has in common for all languages. Like the grader, it works on a copy of your
sources with the official main program."""

from __future__ import annotations

import os
import shutil
import subprocess
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from .kit import KIT, PARTS, KitError


@dataclass
class Program:
    command: list[str]
    folder: Path
    sources: dict[str, Path]  # the copies of the student's files, by their paths in the kit
    is_native: bool = False  # Interpreters reserve far more addresses than they use.
    sets_own_stack: bool = False
    saves_finished_files: bool = False  # so a stage file shows that its stage came to an end
    environment: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)  # on how it may differ from the grader's build
    # For C++: builds it again with checks of memory, if the compiler can.
    build_checked: Callable[[], Program | None] = lambda: None


def copy_sources(folder: Path, endings: tuple[str, ...]) -> dict[str, Path]:
    """Returns the copies of the student's own files, by their paths in the kit."""
    copies = {}
    for parent, subfolders, files in os.walk(KIT):
        if "CMakeCache.txt" in files or "pyvenv.cfg" in files or Path(parent).name == PARTS.name:
            subfolders.clear()
            continue
        subfolders[:] = [name for name in subfolders if name[0] != "."]
        for name in files:
            if name.lower().endswith(endings) and name[0] != ".":
                path = Path(parent, name).relative_to(KIT).as_posix()
                copies[path] = folder / path
                copies[path].parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(KIT / path, copies[path])
    folder.mkdir(exist_ok=True)
    for official in (KIT / ".official").glob("[!.]*.*"):
        copy = folder / official.name
        if copy.exists() and copy.read_bytes().split() != official.read_bytes().split():
            print(f"Your {official.name} differs from the official one, which is used instead.")
        shutil.copyfile(official, copy)
    not_own = ("check.py", "main.py", "Main.cc")
    return {path: copies[path] for path in sorted(copies) if path not in not_own}


def errors_of(command: list[str], folder: Path) -> str:
    """Runs a compiler, and returns what it printed if it failed."""
    if not shutil.which(command[0]):
        raise KitError(f"error: {command[0]} is not installed; README.md says how to get it")
    result = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    printed = (result.stdout + result.stderr).decode(errors="replace")
    return "" if result.returncode == 0 else printed or f"{command[0]} failed"
