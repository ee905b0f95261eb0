"""Changes of whole statements."""

from __future__ import annotations

import ast
import contextlib
from collections.abc import Iterator
from typing import NamedTuple

from .change import Change, Edit, Rank, blocks_of, text_of

DEFINITIONS = (ast.FunctionDef, ast.ClassDef, ast.Import, ast.ImportFrom, ast.Global, ast.Nonlocal)
JUMPS = ("break", "continue", "return")


class Block(NamedTuple):
    owner: ast.AST
    field: str
    outer: Block | None = None  # the one that holds the statement of which this is a part
    place: int = 0  # of that statement there

    @property
    def statements(self) -> list[ast.stmt]:
        return list(getattr(self.owner, self.field))

    def spliced(self, start: int, end: int, new: list[ast.stmt]) -> Edit:
        statements = self.statements
        statements[start:end] = new
        return Edit(self.owner, self.field, statements or ast.parse("pass").body)

    def inner_blocks(self, i: int) -> list[Block]:
        return [Block(*block, self, i) for block in blocks_of(self.statements[i])]


def other_forms_of(statement: ast.stmt) -> list[str]:
    if isinstance(statement, (ast.Break, ast.Continue, ast.Return)):
        return list(JUMPS) if ast.unparse(statement) in JUMPS else []
    if isinstance(statement, ast.AugAssign):
        return [f"{text_of(statement.target)} = {text_of(statement.value)}"]
    if isinstance(statement, ast.Assign) and len(statement.targets) == 1:
        a, b = text_of(statement.targets[0]), text_of(statement.value)
        kept = [f"{a} = {choice}({a}, {b})" for choice in ("min", "max")]
        return [f"{b} = {a}", *kept, *(f"{a} {sign}= {b}" for sign in "+|&")]
    if isinstance(statement, ast.Expr) and isinstance(value := statement.value, ast.Compare):
        return [f"{text_of(value.left)} = {text_of(value.comparators[0])}"]
    if isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Call):
        return [f"return {text_of(statement.value)}"]
    return []


def keyword_changes(block: Block, i: int) -> Iterator[Change]:
    statement, before = block.statements[i], block.statements[i - 1] if i > 0 else None
    line = statement.lineno
    for text in other_forms_of(statement):
        with contextlib.suppress(SyntaxError):
            yield Change(Rank.OPERATOR, line, [block.spliced(i, i + 1, ast.parse(text).body)])
    if not isinstance(statement, (ast.If, ast.While)):
        return
    if not statement.orelse:
        other = ast.While if isinstance(statement, ast.If) else ast.If
        new = ast.copy_location(other(statement.test, statement.body, []), statement)
        yield Change(Rank.OPERATOR, line, [block.spliced(i, i + 1, [new])])
    if isinstance(statement, ast.If) and isinstance(before, ast.If) and not before.orelse:
        as_elif = [Edit(before, "orelse", [statement]), block.spliced(i, i + 1, [])]
        yield Change(Rank.OPERATOR, line, as_elif)


def moves(block: Block, i: int) -> Iterator[Change]:
    """Within its block, out of it, or into a statement beside it. Out of an else, elif is if."""
    statements = block.statements
    line, count = statements[i].lineno, len(statements)

    def move(rank: Rank, end: int, target: Block, place: int) -> Change:
        arrival = target.spliced(place, place, statements[i:end])
        return Change(rank, line, [block.spliced(i, end, []), arrival])

    rest = statements[:i] + statements[i + 1 :]
    for place in (place for place in range(count) if place != i):
        order = [*rest[:place], statements[i], *rest[place:]]
        yield Change(Rank.MOVED, line, [Edit(block.owner, block.field, order)])
    if block.outer and not isinstance(block.owner, DEFINITIONS):
        yield move(Rank.INDENTATION, count, block.outer, block.place + 1)
        yield move(Rank.MOVED, i + 1, block.outer, block.place)
        if i + 1 < count:
            yield move(Rank.MOVED, i + 1, block.outer, block.place + 1)
    for beside in (i - 1, i + 1):
        if 0 <= beside < count and not isinstance(statements[beside], DEFINITIONS):
            for target in block.inner_blocks(beside):
                yield move(Rank.MOVED, i + 1, target, 0)
                for end in range(i + 1, count + 1) if beside < i else [i + 1]:
                    rank = Rank.INDENTATION if beside < i else Rank.MOVED
                    yield move(rank, end, target, len(target.statements))


def statement_changes(block: Block, i: int) -> Iterator[Change]:
    statement = block.statements[i]
    if not isinstance(statement, DEFINITIONS):
        yield Change(Rank.DROPPED, statement.lineno, [block.spliced(i, i + 1, [])])
        yield from keyword_changes(block, i)
        yield from moves(block, i)
