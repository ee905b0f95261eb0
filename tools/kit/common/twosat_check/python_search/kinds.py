"""Python has no types to read, so this watches which kinds of value each expression has."""

from __future__ import annotations

import ast
import builtins
import collections
import copy
import enum
from collections.abc import Iterable

RECORDER = "_twosat_record"
WATCHED = (ast.Name, ast.Attribute, ast.Subscript, ast.Call, ast.IfExp)
WATCHED_OPERATIONS = (ast.BinOp, ast.UnaryOp, ast.BoolOp, ast.Compare)


class Kind(enum.Enum):
    TRUTH = bool
    NUMBER = (int, float)
    TEXT = str
    FUNCTION = collections.abc.Callable
    COLLECTION = Iterable
    OTHER = object


class Kinds:
    def __init__(self) -> None:
        self.nodes: list[ast.AST] = []
        self.types: dict[ast.AST, set[type]] = collections.defaultdict(set)
        setattr(builtins, RECORDER, self.record)

    def record(self, number: int, value: object) -> object:
        if value is not None:
            self.types[self.nodes[number]].add(type(value))
        return value

    def of(self, node: ast.AST) -> set[Kind]:
        """Empty if the expression never had a value."""
        types = {type(node.value)} if isinstance(node, ast.Constant) else self.types[node]
        return {next(kind for kind in Kind if issubclass(t, kind.value)) for t in types}

    def recording_copy_of(self, tree: ast.Module) -> ast.Module:
        twin = copy.deepcopy(tree)
        originals = dict(zip(ast.walk(twin), ast.walk(tree)))
        nodes = self.nodes

        class Wrapper(ast.NodeTransformer):
            def visit(self, node: ast.AST) -> ast.AST:
                if type(node).__name__ in ("MatchValue", "MatchClass", "MatchMapping"):
                    return node
                self.generic_visit(node)
                if not isinstance(node, WATCHED + WATCHED_OPERATIONS) or not is_read(node):
                    return node
                nodes.append(originals[node])
                call = ast.Call(ast.Name(RECORDER, ast.Load()), [ast.Constant(len(nodes) - 1)], [])
                call.args.append(node)
                return ast.copy_location(call, node)

        Wrapper().visit(twin)
        return ast.fix_missing_locations(twin)


def is_read(node: ast.AST) -> bool:
    return isinstance(getattr(node, "ctx", ast.Load()), ast.Load)
