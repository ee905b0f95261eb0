"""The path-based algorithm, with generators in place of recursion."""

import itertools


def drive(generator):
    calls = [generator]
    while calls:
        try:
            calls.append(next(calls[-1]))
        except StopIteration:
            calls.pop()


class SatSolver:
    def __init__(self, input_path):
        with open(input_path) as handle:
            self.n = int(next(handle).split()[0])
            self.literals = list(itertools.chain(range(-self.n, 0), range(1, self.n + 1)))
            self.implies = {literal: [] for literal in self.literals}
            for line in handle:
                clause = [int(token) for token in line.split()]
                for this, that in zip(clause, reversed(clause)):
                    self.implies[-this].append(that)
        self.open = []
        self.boundaries = []
        self.depth = {}
        self.owner = {}
        self.found = []

    def build_implication_graph(self, out):
        for literal, consequences in self.implies.items():
            print(literal, *consequences, file=out)

    def visit(self, literal):
        self.depth[literal] = len(self.open)
        self.boundaries.append(len(self.open))
        self.open.append(literal)
        for other in self.implies[literal]:
            if other not in self.depth:
                yield self.visit(other)
            elif other not in self.owner:
                while self.boundaries[-1] > self.depth[other]:
                    self.boundaries.pop()
        if self.boundaries[-1] == self.depth[literal]:
            cut = self.boundaries.pop()
            component = self.open[cut:]
            del self.open[cut:]
            for member in component:
                self.owner[member] = len(self.found)
            self.found.append(component)

    def find_components(self, out):
        for literal in self.literals:
            if literal not in self.depth:
                drive(self.visit(literal))
        out.writelines(" ".join(map(str, component)) + "\n" for component in self.found)

    def find_assignment(self, out):
        differences = [self.owner[-x] - self.owner[x] for x in range(1, self.n + 1)]
        if all(differences):
            print(*(int(difference > 0) for difference in differences), file=out)
        else:
            print(-1, file=out)
