class SatSolver:
    def __init__(self, input_path):
        with open(input_path) as f:
            rows = [line.split() for line in f if line.strip()]
        self.n = int(rows[0][0])
        self.clauses = [[int(word) for word in row] for row in rows[1:]]

    def build_implication_graph(self, out):
        self.adj = {}
        for x in range(1, self.n + 1):
            self.adj[x] = []
            self.adj[-x] = []
        for clause in self.clauses:
            if len(clause) == 1:
                self.adj[-clause[0]].append(clause[0])
            else:
                a, b = clause
                self.adj[-a].append(b)
                self.adj[-b].append(a)
        for lit in sorted(self.adj):
            out.write(" ".join(str(x) for x in [lit] + self.adj[lit]) + "\n")

    def find_components(self, out):
        index = {}
        lowlink = {}
        stack = []
        on_stack = set()
        counter = 0
        self.sccs = []

        def strongconnect(v):
            nonlocal counter
            index[v] = counter
            lowlink[v] = counter
            counter += 1
            stack.append(v)
            on_stack.add(v)
            for w in self.adj[v]:
                if w not in index:
                    strongconnect(w)
                    lowlink[v] = min(lowlink[v], lowlink[w])
                elif w in on_stack:
                    lowlink[v] = min(lowlink[v], index[w])
            if lowlink[v] == index[v]:
                scc = []
                while True:
                    w = stack.pop()
                    on_stack.remove(w)
                    scc.append(w)
                    if w == v:
                        break
                self.sccs.append(scc)

        for v in self.adj:
            if v not in index:
                strongconnect(v)
        for scc in self.sccs:
            print(*scc, file=out)

    def find_assignment(self, out):
        value = {}
        for scc in self.sccs:
            members = set(scc)
            for lit in scc:
                if -lit in members:
                    print(-1, file=out)
                    return
                if abs(lit) not in value:
                    value[abs(lit)] = lit > 0
        print(" ".join("1" if value[x] else "0" for x in range(1, self.n + 1)), file=out)
