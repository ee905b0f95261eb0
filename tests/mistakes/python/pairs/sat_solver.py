from itertools import product
from pathlib import Path

from literals import Literal
from tarjan import Tarjan


class SatSolver:
    def __init__(self, input_path):
        header, *rows = filter(None, map(str.split, Path(input_path).read_text().splitlines()))
        self.variables = range(1, int(header[0]) + 1)
        self.clauses = [[Literal.parse(word) for word in row] for row in rows]

    def build_implication_graph(self, out):
        self.graph = {Literal(*pair): [] for pair in product(self.variables, [True, False])}
        for clause in self.clauses:
            for this, other in zip(clause, reversed(clause)):
                self.graph[~this].append(other)
        for literal, successors in self.graph.items():
            print(literal, *successors, file=out)

    def find_components(self, out):
        self.components = list(Tarjan(self.graph).components())
        for component in self.components:
            print(*component, file=out)

    def find_assignment(self, out):
        values = {}
        for component in self.components:
            if len({literal.variable for literal in component}) < len(component):
                print(-1, file=out)
                return
            for literal in component:
                values.setdefault(literal.variable, literal.positive)
        print(*(int(values[variable]) for variable in self.variables), file=out)
