"""A change is a few assignments to the fields of a syntax tree."""

from __future__ import annotations

import ast
import contextlib
import enum
from collections.abc import Iterator
from typing import NamedTuple


class Rank(enum.IntEnum):
    """In the order in which they are tried. The smaller a change, the likelier its line."""

    OPERATOR = enum.auto()  # also another word of a pair such as any and all
    INDENTATION = enum.auto()
    NAME = enum.auto()
    CONDITION = enum.auto()
    SWAP = enum.auto()
    NUMBER = enum.auto()  # off by one, or the like
    CONVERSION = enum.auto()
    DROPPED = enum.auto()
    LOOKUP = enum.auto()  # one too many, or one too few
    MOVED = enum.auto()


class Edit(NamedTuple):
    node: ast.AST
    field: str
    value: object


class Change(NamedTuple):
    rank: Rank
    line: int
    edits: list[Edit]

    @contextlib.contextmanager
    def applied(self) -> Iterator[None]:
        before = [getattr(edit.node, edit.field) for edit in self.edits]
        for edit in self.edits:
            setattr(*edit)
        try:
            yield
        finally:
            for edit, value in zip(self.edits, before):
                setattr(edit.node, edit.field, value)


class Slot(NamedTuple):
    """An expression, and where it stands."""

    parent: ast.AST
    field: str
    node: ast.expr

    def filled_with(self, new: ast.expr) -> Edit:
        old = getattr(self.parent, self.field)
        value = [new if o is self.node else o for o in old] if isinstance(old, list) else new
        return Edit(self.parent, self.field, value)

    def rewritten(self, rank: Rank, *texts: str) -> Iterator[Change]:
        for text in texts:
            with contextlib.suppress(SyntaxError):
                new = ast.parse(text, mode="eval").body
                yield Change(rank, self.node.lineno, [self.filled_with(new)])


def text_of(node: ast.AST) -> str:
    return f"({ast.unparse(node)})"


def slots_in(statement: ast.stmt) -> list[Slot]:
    """Its expressions, without annotations and without those of the statements inside it."""
    slots = []
    parents: list[ast.AST] = [statement]
    for parent in parents:
        for field, value in ast.iter_fields(parent):
            for child in value if isinstance(value, list) else [value]:
                is_part = isinstance(child, ast.AST) and not isinstance(child, ast.stmt)
                if is_part and field not in ("annotation", "returns", "decorator_list", "pattern"):
                    parents.append(child)
                    slots += [Slot(parent, field, child)] if isinstance(child, ast.expr) else []
    return slots


def blocks_of(node: ast.AST) -> list[tuple[ast.AST, str]]:
    """Each list of statements that stands directly in it, as its owner and its field."""
    owners = [node, *getattr(node, "handlers", []), *getattr(node, "cases", [])]
    fields = ("body", "orelse", "finalbody")
    return [(owner, field) for owner in owners for field in fields if getattr(owner, field, None)]
