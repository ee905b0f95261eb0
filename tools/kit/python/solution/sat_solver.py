"""Solves 2-SAT in three stages, in time linear in the size of the formula.

A literal is an int: 3 stands for x3, and -3 for its negation.
"""

from collections.abc import Iterator
from typing import TextIO

Graph = dict[int, list[int]]  # the successors of each literal


class SatSolver:
    def __init__(self, input_path: str) -> None:
        """The first line has N and M, and each further line is a clause."""
        with open(input_path, encoding="utf-8") as file:
            self.n = int(file.readline().split()[0])
            lines = (line.split() for line in file)
            # The unit clause (a) is the same as (a or a).
            self.clauses = [(int(words[0]), int(words[-1])) for words in lines if words]
        self.graph: Graph = {}
        self.components: list[list[int]] = []

    def build_implication_graph(self, out: TextIO) -> None:
        """The clause (a or b) says: if a is false then b is true, and if b is false then a is true.
        So it gives the edges -a -> b and -b -> a."""
        self.graph = {v: [] for v in range(-self.n, self.n + 1) if v != 0}
        for a, b in self.clauses:
            self.graph[-a].append(b)
            if a != b:
                self.graph[-b].append(a)
        for v, successors in self.graph.items():
            print(v, *successors, file=out)

    def find_components(self, out: TextIO) -> None:
        """Literals that all imply each other form a strongly connected component. They must all get
        the same value."""
        self.components = Tarjan(self.graph).components
        # A component is completed after all that it implies, so backwards is a topological order.
        for members in reversed(self.components):
            print(*members, file=out)

    def find_assignment(self, out: TextIO) -> None:
        """The rule of Aspvall, Plass and Tarjan (1979)."""
        completed = {v: place for place, members in enumerate(self.components) for v in members}
        variables = range(1, self.n + 1)
        # If x and -x share a component, each implies the other, so x can be neither true nor false.
        if any(completed[x] == completed[-x] for x in variables):
            print(-1, file=out)
            return
        # Otherwise, of x and -x, the one whose component was completed first is true. It comes
        # later in topological order, so no edge can lead from a true literal to a false one.
        print(*(int(completed[x] < completed[-x]) for x in variables), file=out)


class Tarjan:
    """Finds all components by depth-first search (SIAM J. Comput. 1(2), 1972).

    Each literal that the search enters gets the next index and goes on a stack. Its low-link is the
    smallest index on the stack that it can reach by following tree edges and then at most one other
    edge. If its low-link still equals its index when all its edges are done, then no path leads
    from it to an earlier literal on the stack, and it is the root of a component.
    """

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.index: dict[int, int] = {}
        self.low_link: dict[int, int] = {}
        self.stack: list[int] = []  # entered, and not yet in a component
        self.on_stack: set[int] = set()
        self.components: list[list[int]] = []  # in the order in which they were completed
        for v in graph:
            if v not in self.index:
                self.search(v)

    def search(self, start: int) -> None:
        # The path from the start to the current literal takes the place of recursion, which would
        # go too deep on a long chain. Each literal's iterator knows which edges are still to do.
        path = [self.enter(start)]
        while path:
            v, untried = path[-1]
            w = next(untried, None)
            if w is None:  # No edge is left, so we go back to the parent.
                path.pop()
                if self.low_link[v] == self.index[v]:
                    self.pop_component(v)
                if path:  # Whatever a child reaches, its parent reaches too.
                    parent, _ = path[-1]
                    self.low_link[parent] = min(self.low_link[parent], self.low_link[v])
            elif w not in self.index:  # A tree edge: go deeper.
                path.append(self.enter(w))
            elif w in self.on_stack:  # w leads back here, so this edge closes a cycle.
                self.low_link[v] = min(self.low_link[v], self.index[w])

    def enter(self, v: int) -> tuple[int, Iterator[int]]:
        self.index[v] = self.low_link[v] = len(self.index)
        self.stack.append(v)
        self.on_stack.add(v)
        return v, iter(self.graph[v])

    def pop_component(self, root: int) -> None:
        """The component is its root and all literals that were put on the stack after it."""
        members = [self.stack.pop()]
        while members[-1] != root:
            members.append(self.stack.pop())
        self.on_stack.difference_update(members)
        self.components.append(members)
