"""Changes of operators, conditions, numbers and calls."""

from __future__ import annotations

import ast
from collections.abc import Container, Iterator

from .change import Change, Edit, Rank, Slot, text_of
from .kinds import Kind, Kinds, is_read

# Each of a family becomes each of the others.
OPERATORS: list[tuple[type[ast.AST], ...]] = [
    (ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq),
    (ast.Is, ast.Eq),
    (ast.IsNot, ast.NotEq),
    (ast.Is, ast.IsNot),
    (ast.In, ast.NotIn),
    (ast.Add, ast.Sub, ast.Mult, ast.FloorDiv, ast.Mod, ast.BitXor),
    (ast.Div, ast.FloorDiv),
    (ast.BitAnd, ast.BitOr, ast.BitXor),
    (ast.LShift, ast.RShift),
    (ast.And, ast.Or),
    (ast.Invert, ast.USub, ast.Not),
]

CONVERSIONS = {
    Kind.TRUTH: ["int(@)", "not @"],
    Kind.NUMBER: ["abs(@)", "str(@)", "int(@)"],
    Kind.TEXT: ["int(@)", "@ + ' '", "@ + '\\n'", "@.strip()", "@.split()"],
    Kind.COLLECTION: ["list(@)", "list(@)[::-1]", "iter(@)", "@[1:]"],
}


def others_than(operator: ast.AST) -> list[ast.AST]:
    own = type(operator)
    return [other() for family in OPERATORS if own in family for other in family if other != own]


def operator_changes(node: ast.expr | ast.stmt) -> Iterator[Change]:
    if isinstance(node, (ast.BinOp, ast.BoolOp, ast.UnaryOp, ast.AugAssign)):
        for other in others_than(node.op):
            yield Change(Rank.OPERATOR, node.lineno, [Edit(node, "op", other)])
    if isinstance(node, ast.Compare):
        for i, operator in enumerate(node.ops):
            for other in others_than(operator):
                operators = [*node.ops[:i], other, *node.ops[i + 1 :]]
                yield Change(Rank.OPERATOR, node.lineno, [Edit(node, "ops", operators)])


def part_changes(slot: Slot) -> Iterator[Change]:
    """Two parts change places, one is left out, or one stands for the whole."""
    node, line = slot.node, slot.node.lineno
    if isinstance(node, ast.BinOp):
        swap = [Edit(node, "left", node.right), Edit(node, "right", node.left)]
        yield Change(Rank.SWAP, line, swap)
    if isinstance(node, ast.Subscript) and isinstance(node.slice, ast.Constant):
        yield from slot.rewritten(Rank.NUMBER, f"{text_of(node.value)}[{text_of(node.slice)}:]")
    for field in ("args", "keywords", "elts", "values"):
        parts = [] if isinstance(node, ast.Lambda) else getattr(node, field, [])
        for i in range(len(parts)):
            yield Change(Rank.DROPPED, line, [Edit(node, field, parts[:i] + parts[i + 1 :])])
            if i > 0 and field != "keywords":
                swapped = [*parts[: i - 1], parts[i], parts[i - 1], *parts[i + 1 :]]
                yield Change(Rank.SWAP, line, [Edit(node, field, swapped)])
    if isinstance(node, (ast.BinOp, ast.BoolOp, ast.UnaryOp, ast.IfExp, ast.Call, ast.Subscript)):
        for part in ast.iter_child_nodes(node):
            if isinstance(part, ast.expr) and part is not getattr(node, "func", None):
                yield Change(Rank.DROPPED, line, [slot.filled_with(part)])


def condition_changes(slot: Slot) -> Iterator[Change]:
    node, text = slot.node, text_of(slot.node)
    is_negation = isinstance(slot.parent, ast.UnaryOp) and isinstance(slot.parent.op, ast.Not)
    if slot.field in ("test", "ifs"):
        yield from slot.rewritten(Rank.CONDITION, f"not {text}")
        yield from slot.rewritten(Rank.DROPPED, "True")
    # 0 is false too.
    is_tested = slot.field in ("test", "ifs") or is_negation or isinstance(slot.parent, ast.BoolOp)
    if is_tested and isinstance(node, (ast.Name, ast.Attribute, ast.Subscript, ast.Call)):
        yield from slot.rewritten(Rank.CONDITION, f"{text} is not None", f"{text} >= 0")


def sharing_changes(slot: Slot) -> Iterator[Change]:
    """Each place gets a value of its own, where all had the same one."""
    node = slot.node
    if isinstance(node, ast.BinOp) and isinstance(node.left, ast.List) and node.left.elts:
        value, count = text_of(node.left.elts[0]), text_of(node.right)
        yield from slot.rewritten(Rank.OPERATOR, f"[{value} for _ in range({count})]")
    if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "fromkeys" and node.args:
        keys, value = text_of(node.args[0]), text_of(node.args[-1])
        yield from slot.rewritten(Rank.OPERATOR, f"{{_: {value} for _ in {keys}}}")


class ExpressionChanger:
    """What a program has in one place may be missing in another, so this collects that first."""

    def __init__(self, trees: list[ast.Module], kinds: Kinds) -> None:
        self.kinds = kinds
        self.offsets: dict[str, str] = {}  # such as self.n, each with its variable
        functions, texts = set(), {"", " ", "\n"}
        self.keywords: dict[tuple[str, str], ast.keyword] = {}
        for node in (node for tree in trees for node in ast.walk(tree)):
            if isinstance(node, ast.BinOp) and isinstance(node.op, (ast.Add, ast.Sub)):
                if Kind.NUMBER in kinds.of(node.right) and isinstance(
                    node.right, (ast.Name, ast.Attribute)
                ):
                    offset = ast.unparse(node.right)
                    self.offsets[offset] = offset.partition(".")[0]
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                texts |= {node.value} if len(node.value) <= 3 else set()
            if isinstance(node, ast.Call):
                function = ast.unparse(node.func)
                self.keywords |= {(function, ast.unparse(word)): word for word in node.keywords}
                gives_a_scalar = kinds.of(node) & {Kind.NUMBER, Kind.TEXT}
                if (
                    len(node.args) == 1
                    and gives_a_scalar
                    and kinds.of(node.args[0]) == kinds.of(node)
                ):
                    functions.add(function)
        self.functions, self.texts = sorted(functions), sorted(texts)

    def changes_of(self, slot: Slot, variables: Container[str]) -> Iterator[Change]:
        node = slot.node
        yield from operator_changes(node)
        yield from part_changes(slot)
        if not is_read(node) or slot.field == "func":
            return
        yield from condition_changes(slot)
        yield from sharing_changes(slot)
        if isinstance(node, ast.Call):
            yield from self.keyword_changes(node)
        if isinstance(node, ast.Constant):
            yield from self.constant_changes(slot, node.value)
        elif not isinstance(slot.parent, ast.Expr) or Kind.FUNCTION in self.kinds.of(node):
            yield from self.value_changes(slot, variables)

    def keyword_changes(self, call: ast.Call) -> Iterator[Change]:
        for (function, _), word in self.keywords.items():
            if function == ast.unparse(call.func):
                others = [other for other in call.keywords if other.arg != word.arg]
                yield Change(Rank.NAME, call.lineno, [Edit(call, "keywords", [*others, word])])

    def constant_changes(self, slot: Slot, value: object) -> Iterator[Change]:
        others: list[object] = []
        if isinstance(value, bool):
            others = [not value]
        elif isinstance(value, int):
            others = [*sorted({value + 1, value - 1, -value, 0, -1} - {value}), None]
        elif isinstance(value, str) and len(value) <= 3:
            others = [*(text for text in self.texts if text != value), value + " ", value + "\n"]
        elif value is None:
            others = [0, -1]
        yield from slot.rewritten(Rank.NUMBER, *map(repr, others))

    def value_changes(self, slot: Slot, variables: Container[str]) -> Iterator[Change]:
        text, kinds = text_of(slot.node), self.kinds.of(slot.node)
        # What is only indexed, or asked for a member, needs no conversion.
        if slot.field == "value" and isinstance(slot.parent, (ast.Subscript, ast.Attribute)):
            return
        if Kind.FUNCTION in kinds:
            yield from slot.rewritten(Rank.OPERATOR, f"{text}()")
        if Kind.NUMBER in kinds:
            offsets = [o for o, name in self.offsets.items() if name == "self" or name in variables]
            ends = [f"{sign} {offset}" for offset in ["1", *offsets] for sign in "+-"]
            yield from slot.rewritten(
                Rank.NUMBER, f"-{text}", f"{text} * 2", *(text + end for end in ends)
            )
        if kinds & {Kind.NUMBER, Kind.TEXT}:
            yield from slot.rewritten(Rank.CONVERSION, *(f"{f}({text})" for f in self.functions))
        if Kind.COLLECTION in kinds and slot.field == "args":
            starred = ast.copy_location(ast.Starred(slot.node, ast.Load()), slot.node)
            yield Change(Rank.CONVERSION, slot.node.lineno, [slot.filled_with(starred)])
        forms = [form for kind in CONVERSIONS if kind in kinds for form in CONVERSIONS[kind]]
        yield from slot.rewritten(Rank.CONVERSION, *(form.replace("@", text) for form in forms))
