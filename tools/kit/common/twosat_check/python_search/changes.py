"""All changes of a program, in the parts that a failing run reaches."""

from __future__ import annotations

import ast
from collections.abc import Iterator

from .change import Change, slots_in
from .expression_changes import ExpressionChanger, operator_changes
from .kinds import Kinds
from .name_changes import Names, lookup_changes, name_changes, names_in
from .statement_changes import Block, statement_changes


class Changer:
    def __init__(self, trees: list[ast.Module], kinds: Kinds) -> None:
        self.kinds = kinds
        self.expressions = ExpressionChanger(trees, kinds)
        nodes = [node for tree in trees for node in ast.walk(tree)]
        self.members = names_in(nodes, ast.Attribute, kinds)

    def changes_in(self, tree: ast.Module, lines: set[int]) -> Iterator[Change]:
        """`lines` are those that were run."""

        def is_reached(first: ast.stmt, last: ast.stmt) -> bool:
            return not lines.isdisjoint(range(first.lineno, (last.end_lineno or 0) + 1))

        everywhere = names_in(ast.walk(tree), ast.Name, self.kinds)
        top = {getattr(statement, "name", "") for statement in tree.body}
        top |= {getattr(s.node, "id", "") for statement in tree.body for s in slots_in(statement)}
        todo: list[tuple[Block, Names]] = [
            (Block(tree, "body"), {name: everywhere[name] for name in everywhere if name in top})
        ]
        for block, variables in todo:
            for i, statement in enumerate(block.statements):
                if is_docstring(statement):
                    continue
                yield from statement_changes(block, i)
                if not is_reached(statement, statement):
                    continue
                slots = slots_in(statement)
                yield from operator_changes(statement)
                yield from name_changes(slots, variables, self.members)
                for slot in slots:
                    yield from self.expressions.changes_of(slot, variables)
                    own = self.kinds.of(slot.node)
                    yield from lookup_changes(slot, own, variables, self.members)
                inside = variables
                if isinstance(statement, ast.FunctionDef):
                    if not is_reached(statement.body[0], statement):
                        continue
                    inside = variables | names_in(ast.walk(statement), ast.Name, self.kinds)
                todo += [(inner, inside) for inner in block.inner_blocks(i)]


def is_docstring(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Constant)
