"""Kosaraju's algorithm. Variable i has the vertices 2i - 2 and 2i - 1."""

from typing import TextIO


def vertex(literal: int) -> int:
    return 2 * (abs(literal) - 1) + (1 if literal < 0 else 0)


def literal(node: int) -> int:
    variable = node // 2 + 1
    return -variable if node % 2 else variable


class SatSolver:
    def __init__(self, input_path: str) -> None:
        with open(input_path) as source:
            self.variables, count = map(int, source.readline().split())
            self.size = 2 * self.variables
            self.forward = [[] for _ in range(self.size)]
            self.backward = [[] for _ in range(self.size)]
            for _ in range(count):
                numbers = list(map(int, source.readline().split()))
                p, q = vertex(numbers[0]), vertex(numbers[-1])
                self.add_edge(p ^ 1, q)
                self.add_edge(q ^ 1, p)

    def add_edge(self, tail: int, head: int) -> None:
        self.forward[tail].append(head)
        self.backward[head].append(tail)

    def build_implication_graph(self, out: TextIO) -> None:
        for node, heads in enumerate(self.forward):
            print(literal(node), *map(literal, heads), file=out)

    def finishing_order(self) -> list[int]:
        visited = [False] * self.size
        order = []
        for root in range(self.size):
            if visited[root]:
                continue
            visited[root] = True
            pending = [(root, iter(self.forward[root]))]
            while pending:
                node, heads = pending[-1]
                for head in heads:
                    if not visited[head]:
                        visited[head] = True
                        pending.append((head, iter(self.forward[head])))
                        break
                else:
                    order.append(node)
                    pending.pop()
        return order

    def find_components(self, out: TextIO) -> None:
        self.label = [-1] * self.size
        labels = 0
        for root in reversed(self.finishing_order()):
            if self.label[root] != -1:
                continue
            self.label[root] = labels
            members = [root]
            for node in members:
                for tail in self.backward[node]:
                    if self.label[tail] == -1:
                        self.label[tail] = labels
                        members.append(tail)
            labels += 1
            print(*map(literal, members), file=out)

    def find_assignment(self, out: TextIO) -> None:
        pairs = [(self.label[i], self.label[i + 1]) for i in range(0, self.size, 2)]
        if any(yes == no for yes, no in pairs):
            out.write("-1\n")
        else:
            print(*[int(yes > no) for yes, no in pairs], file=out)
