"""Pearce's form of Tarjan's algorithm, which keeps one number for each vertex."""

import io
import re


class SatSolver:
    def __init__(self, input_path):
        with open(input_path) as f:
            self.n = int(re.match(r"\s*(\d+)", f.readline())[1])
            self.pairs = [
                (int(found[0]), int(found[-1]))
                for line in f
                if (found := re.findall(r"-?\d+", line))
            ]

    def vertex(self, literal):
        return literal - 1 if literal > 0 else self.n - literal - 1

    def name(self, v):
        negative, offset = divmod(v, self.n)
        return str((offset + 1) * (-1) ** negative)

    def build_implication_graph(self, out):
        self.succ = [[] for _ in range(2 * self.n)]
        for p, q in self.pairs:
            for u, v in ((-p, q), (-q, p)):
                self.succ[self.vertex(u)] += [self.vertex(v)]
        buffer = io.StringIO()
        for v, ws in enumerate(self.succ):
            buffer.write(" ".join(map(self.name, [v, *ws])) + "\n")
        out.write(buffer.getvalue())

    def _visit(self, v):
        root = True
        self.rindex[v] = self.index
        self.index += 1
        for w in self.succ[v]:
            if self.rindex[w] is None:
                self._visit(w)
            if self.rindex[w] < self.rindex[v]:
                self.rindex[v], root = self.rindex[w], False
        if not root:
            self.pending.append(v)
            return
        while self.pending and self.rindex[v] <= self.rindex[self.pending[-1]]:
            self.rindex[self.pending.pop()] = self.colour
        self.rindex[v] = self.colour
        self.colour -= 1

    def find_components(self, out):
        self.rindex = [None] * (2 * self.n)
        self.pending = []
        self.index, self.colour = 0, 4 * self.n
        for v in range(2 * self.n):
            if self.rindex[v] is None:
                self._visit(v)
        lines = {}
        for v, colour in enumerate(self.rindex):
            lines.setdefault(colour, []).append(self.name(v))
        for names in lines.values():
            out.write(" ".join(names) + "\n")

    def find_assignment(self, out):
        halves = list(zip(self.rindex[: self.n], self.rindex[self.n :]))
        if all(yes != no for yes, no in halves):
            out.write(" ".join("01"[yes > no] for yes, no in halves))
        else:
            out.write("-1")
