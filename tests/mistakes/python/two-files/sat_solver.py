from pathlib import Path

from digraph import Digraph


class SatSolver:
    def __init__(self, input_path):
        header, *body = Path(input_path).read_text().splitlines()
        self.count = int(header.split()[0])
        self.formula = [tuple(map(int, line.split())) for line in body if line]
        self.graph = Digraph([v for v in range(-self.count, self.count + 1) if v])

    def build_implication_graph(self, out):
        for clause in self.formula:
            left, right = clause[0], clause[-1]
            self.graph.connect(-left, right)
            self.graph.connect(-right, left)
        for v in self.graph.vertices:
            targets = " ".join(f"{w}" for w in self.graph.edges[v])
            print(f"{v} {targets}", file=out)

    def find_components(self, out):
        self.position = {}
        for number, group in enumerate(self.graph.strong_components()):
            self.position.update(dict.fromkeys(group, number))
            print(*group, file=out)

    def is_satisfiable(self):
        for v in range(1, self.count + 1):
            if self.position[v] == self.position[-v]:
                return False
        return True

    def find_assignment(self, out):
        if not self.is_satisfiable():
            print(-1, file=out)
            return
        for v in range(1, self.count + 1):
            print(1 if self.position[v] > self.position[-v] else 0, end=" ", file=out)
