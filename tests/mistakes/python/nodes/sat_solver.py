from __future__ import annotations


class Node:
    def __init__(self, literal: int) -> None:
        self.literal = literal
        self.neighbours: list[Node] = []
        self.cursor = 0
        self.index: int | None = None
        self.lowlink = 0
        self.parent: Node | None = None
        self.component: int | None = None

    @property
    def exhausted(self) -> bool:
        return self.cursor >= len(self.neighbours)

    def advance(self) -> Node:
        self.cursor += 1
        return self.neighbours[self.cursor - 1]


class SatSolver:
    def __init__(self, input_path: str) -> None:
        with open(input_path) as stream:
            self.size, _ = (int(word) for word in stream.readline().split())
            self.rows = [row for row in map(str.split, stream) if row]
        self.nodes = {
            sign * number: Node(sign * number)
            for number in range(1, self.size + 1)
            for sign in (1, -1)
        }
        self.clock = 0
        self.waiting: list[Node] = []
        self.groups: list[list[Node]] = []

    def _imply(self, premise: int, conclusion: int) -> None:
        self.nodes[premise].neighbours.append(self.nodes[conclusion])

    def build_implication_graph(self, out) -> None:
        for row in self.rows:
            x, y = int(row[0]), int(row[-1])
            self._imply(-x, y)
            self._imply(-y, x)
        for node in self.nodes.values():
            print(node.literal, *(other.literal for other in node.neighbours), file=out)

    def _discover(self, node: Node, parent: Node | None) -> Node:
        node.index = node.lowlink = self.clock
        node.parent = parent
        self.clock += 1
        self.waiting.append(node)
        return node

    def _close(self, root: Node) -> None:
        group = []
        while root.component is None:
            member = self.waiting.pop()
            member.component = len(self.groups)
            group.append(member)
        self.groups.append(group)

    def _explore(self, start: Node) -> None:
        node = self._discover(start, None)
        while node is not None:
            if node.exhausted:
                if node.lowlink == node.index:
                    self._close(node)
                elif node.parent is not None:
                    node.parent.lowlink = min(node.parent.lowlink, node.lowlink)
                node = node.parent
                continue
            other = node.advance()
            if other.index is None:
                node = self._discover(other, node)
            elif other.component is None:
                node.lowlink = min(node.lowlink, other.index)

    def find_components(self, out) -> None:
        for node in self.nodes.values():
            if node.index is None:
                self._explore(node)
        for group in self.groups:
            print(*(member.literal for member in group), file=out)

    def find_assignment(self, out) -> None:
        values = []
        for number in range(1, self.size + 1):
            positive, negative = self.nodes[number], self.nodes[-number]
            if positive.component == negative.component:
                values = [-1]
                break
            values.append(int(positive.component < negative.component))
        print(*values, file=out)
