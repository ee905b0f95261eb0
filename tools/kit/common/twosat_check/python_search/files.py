"""Keeps what a changed program writes in memory. That is safe, and on Windows much faster."""

from __future__ import annotations

import builtins
import io
import os
import sys
from typing import Any

READING_EVENTS = ("os.listdir", "os.scandir", "os.walk")


class File(io.BytesIO):
    def close(self) -> None:
        """Its content is still needed."""


def refuse_changes(event: str, arguments: tuple[Any, ...]) -> None:
    """Python tells this of every other way to write or remove a file, or to start a program."""
    if event == "open":
        path, _, flags = arguments
        if not isinstance(path, int) and flags & (os.O_WRONLY | os.O_RDWR):
            raise PermissionError(path)
    elif event.startswith(("os.", "shutil.", "subprocess.")) and event not in READING_EVENTS:
        raise PermissionError(event)


def keep_writes_in(files: dict[str, File]) -> None:
    """For the rest of this process."""
    open_on_disk = io.open

    def open_file(file: Any, mode: str = "r", *arguments: Any, **options: Any) -> Any:
        name = "" if isinstance(file, int) else os.path.relpath(file)
        data: io.BytesIO
        if name and "r" not in mode:
            data = files[name] = files.get(name, File()) if "a" in mode else File()
        elif name in files:
            data = io.BytesIO(files[name].getvalue())
        else:
            return open_on_disk(file, mode, *arguments, **options)
        return data if "b" in mode else io.TextIOWrapper(data, "utf-8", write_through=True)

    builtins.open = io.open = open_file
    sys.addaudithook(refuse_changes)
