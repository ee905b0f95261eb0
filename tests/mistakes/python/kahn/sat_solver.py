"""Kosaraju's algorithm, and then Kahn's topological sort of the components."""

from collections import deque

ENTER, LEAVE = 0, 1


def postorder(graph):
    seen = set()
    order = []
    todo = [(ENTER, vertex) for vertex in graph]
    while todo:
        action, vertex = todo.pop()
        if action == LEAVE:
            order.append(vertex)
        elif vertex not in seen:
            seen.add(vertex)
            todo.append((LEAVE, vertex))
            todo.extend((ENTER, other) for other in graph[vertex])
    return order


def topological_ranks(successors):
    indegree = [0] * len(successors)
    for targets in successors:
        for target in targets:
            indegree[target] += 1
    ready = deque(i for i, degree in enumerate(indegree) if degree == 0)
    rank = {}
    while ready:
        current = ready.popleft()
        rank[current] = len(rank)
        for target in successors[current]:
            indegree[target] -= 1
            if indegree[target] == 0:
                ready.append(target)
    return rank


class SatSolver:
    def __init__(self, input_path):
        with open(input_path) as file:
            header, *rest = file.read().splitlines()
        self.n = int(header.split()[0])
        self.clauses = [list(map(int, line.split())) for line in rest if line.strip()]
        literals = [x for x in range(-self.n, self.n + 1) if x != 0]
        self.graph = {literal: [] for literal in literals}
        self.reverse = {literal: [] for literal in literals}

    def implies(self, premise, conclusion):
        self.graph[premise].append(conclusion)
        self.reverse[conclusion].append(premise)

    def build_implication_graph(self, out):
        for a, *others in self.clauses:
            b = others[0] if others else a
            self.implies(-a, b)
            self.implies(-b, a)
        out.writelines(f"{u} {' '.join(map(str, vs))}\n" for u, vs in self.graph.items())

    def find_components(self, out):
        self.label = {}
        self.groups = []
        for root in postorder(self.graph)[::-1]:
            if root in self.label:
                continue
            group = [root]
            self.label[root] = len(self.groups)
            for member in group:
                for source in self.reverse[member]:
                    if source not in self.label:
                        self.label[source] = len(self.groups)
                        group.append(source)
            self.groups.append(group)
        out.write("\n".join(" ".join(map(str, group)) for group in self.groups))

    def find_assignment(self, out):
        variables = range(1, self.n + 1)
        if any(self.label[x] == self.label[-x] for x in variables):
            out.write("-1")
            return
        condensed = [set() for _ in self.groups]
        for u, vs in self.graph.items():
            for v in vs:
                if self.label[u] != self.label[v]:
                    condensed[self.label[u]].add(self.label[v])
        rank = topological_ranks(condensed)
        values = [rank[self.label[x]] > rank[self.label[-x]] for x in variables]
        out.write(" ".join(str(int(value)) for value in values))
