"""Finds and reads the test cases."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path

from .formula import Formula
from .kit import KIT, KitError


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


def chosen_cases(arguments: list[str]) -> dict[str, Path]:
    cases = find_cases()
    chosen = {}
    for argument in arguments:
        path = Path(argument.removesuffix(".xz"))
        if argument in cases:
            chosen[argument] = cases[argument]
        elif path.suffix and plain_or_packed(path):
            chosen[argument] = path.absolute() if path.absolute() in cases.values() else path
        else:
            raise KitError(f"error: {argument!a} is neither a case, such as input7, nor a file")
    return chosen or cases
