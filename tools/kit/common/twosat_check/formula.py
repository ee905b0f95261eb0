"""A formula, and the edges that its clauses give.

A literal is an int. A list with a place for each literal has 2N + 1 places, and a negative literal
counts from its end.
"""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path


def in_words(clause: list[int]) -> str:
    return f"({' or '.join(map(str, clause))})"


@dataclass
class Formula:
    variables: int
    clauses: list[list[int]]
    hint: Path | None = None  # a file that may hold a satisfying assignment

    def text(self) -> str:
        lines = [[self.variables, len(self.clauses)], *self.clauses]
        return "".join(" ".join(map(str, line)) + "\n" for line in lines)

    @property
    def size(self) -> int:
        return self.variables + len(self.clauses)

    def literals(self) -> Iterator[int]:
        return filter(None, range(-self.variables, self.variables + 1))

    @functools.cached_property
    def successors(self) -> list[list[int]]:
        successors: list[list[int]] = [[] for _ in range(2 * self.variables + 1)]
        for clause in self.clauses:
            successors[-clause[0]].append(clause[-1])
            successors[-clause[-1]].append(clause[0])
        return successors

    def reached_from(self, start: int, within: set[int] | None = None) -> set[int]:
        """Where paths from the literal lead. With `within`, they may not leave that set."""
        reached, queue = {start}, [start]
        for literal in queue:
            for successor in self.successors[literal]:
                if successor not in reached and (within is None or successor in within):
                    reached.add(successor)
                    queue.append(successor)
        return reached

    def false_clause(self, values: Sequence[int]) -> list[int] | None:
        true = {x if value else -x for x, value in enumerate(values, 1)}
        return next((clause for clause in self.clauses if true.isdisjoint(clause)), None)
