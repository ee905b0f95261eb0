"""Changes that put one name in place of another."""

from __future__ import annotations

import ast
import collections
from collections.abc import Iterable, Iterator

from .change import Change, Edit, Rank, Slot
from .kinds import Kind, Kinds, is_read

# Words of the language and its library that are easily taken for each other.
WORDS = [
    ("min", "max"),
    ("any", "all"),
    ("sorted", "reversed"),
    ("append", "extend", "appendleft"),
    ("pop", "popleft"),
    ("add", "discard", "update"),
    ("keys", "values", "items"),
    ("read", "readline", "readlines"),
    ("sort", "reverse"),
]

Names = dict[str, set[Kind]]


def word_of(node: ast.AST) -> str:
    """The name of a variable or a member, or else nothing."""
    return node.id if isinstance(node, ast.Name) else getattr(node, "attr", "")


def renamed(node: ast.AST, word: str) -> Edit:
    return Edit(node, "id" if isinstance(node, ast.Name) else "attr", word)


def names_in(nodes: Iterable[ast.AST], form: type[ast.AST], kinds: Kinds) -> Names:
    """The variables or members that the program itself sets or defines."""
    own = set()
    names: Names = collections.defaultdict(set)
    for node in nodes:
        if isinstance(node, form):
            names[word_of(node)] |= kinds.of(node)
            own |= set() if is_read(node) else {word_of(node)}
        elif isinstance(node, ast.FunctionDef):
            own.add(node.name)
        elif isinstance(node, ast.arg) and form is ast.Name:
            own.add(node.arg)
        elif isinstance(node, ast.AnnAssign):
            own.add(word_of(node.target))
    return {name: names[name] for name in sorted(own & set(names) - {"self", "_"})}


def alike(word: str, own: set[Kind], names: Names) -> list[str]:
    """A name that never had a value may be anything."""
    return [
        name
        for name, kinds in names.items()
        if name != word and (own & kinds or not own or not kinds)
    ]


def lookup_changes(
    slot: Slot, own: set[Kind], variables: Names, members: Names
) -> Iterator[Change]:
    """An element stands where a variable was meant, or an index where its element was."""
    if isinstance(slot.node, ast.Subscript) and own:
        yield from slot.rewritten(Rank.LOOKUP, *alike("", own, variables))
    if isinstance(slot.node, ast.Name) and Kind.NUMBER in own:
        names = variables | {f"self.{name}": kinds for name, kinds in members.items()}
        tables = [name for name, kinds in names.items() if Kind.COLLECTION in kinds]
        yield from slot.rewritten(Rank.LOOKUP, *(f"{table}[{slot.node.id}]" for table in tables))


def name_changes(slots: list[Slot], variables: Names, members: Names) -> Iterator[Change]:
    """Within one statement."""
    uses: dict[tuple[bool, str], list[Slot]] = collections.defaultdict(list)
    for slot in slots:
        if word := word_of(slot.node):
            uses[isinstance(slot.node, ast.Name), word].append(slot)
    for (is_variable, word), same in uses.items():
        names = variables if is_variable else members
        others = alike(word, names[word], names) if word in names else []
        for slot in same:
            node, line = slot.node, slot.node.lineno
            for family in (family for family in WORDS if word in family and word not in names):
                for other in (other for other in family if other != word):
                    yield Change(Rank.OPERATOR, line, [renamed(node, other)])
            yield from (Change(Rank.NAME, line, [renamed(node, other)]) for other in others)
            # A variable where a member of self was meant, or the other way round.
            is_on_self = word_of(getattr(node, "value", node)) == "self"
            if word in names and (is_variable or is_on_self):
                rivals = alike("", names[word], members if is_variable else variables)
                for rival in rivals if names[word] else set(rivals) & {word}:
                    new = ast.parse("self." * is_variable + rival, mode="eval").body
                    yield Change(
                        Rank.NAME,
                        line,
                        [slot.filled_with(new), Edit(new, "ctx", vars(node)["ctx"])],
                    )
        for other in others:
            line, all_uses = same[0].node.lineno, [renamed(slot.node, other) for slot in same]
            if len(same) > 1:
                yield Change(Rank.NAME, line, all_uses)
            if word < other and (theirs := uses.get((is_variable, other))):
                yield Change(Rank.SWAP, line, all_uses + [renamed(s.node, word) for s in theirs])
