class SatSolver:
    def __init__(self, input_path):
        text = open(input_path).read().strip().split("\n")
        first = text[0].split()
        self.N = int(first[0])
        self.M = int(first[1])
        self.g = [[] for i in range(2 * self.N + 1)]
        for i in range(1, self.M + 1):
            parts = text[i].split()
            a = int(parts[0])
            if len(parts) > 1:
                b = int(parts[1])
            else:
                b = a
            # literal x is stored at x + N
            self.g[self.N - a].append(self.N + b)
            self.g[self.N - b].append(self.N + a)

    def build_implication_graph(self, out):
        for u in range(len(self.g)):
            if u == self.N:
                continue
            line = str(u - self.N)
            for v in self.g[u]:
                line += " " + str(v - self.N)
            out.write(line + "\n")

    def find_components(self, out):
        total = len(self.g)
        disc = [0] * total
        low = [0] * total
        instack = [False] * total
        self.comp = [0] * total
        st = []
        t = 1
        c = 0
        for s in range(total):
            if s == self.N or disc[s] > 0:
                continue
            work = [(s, 0)]
            while len(work) > 0:
                u, i = work.pop()
                if i == 0:
                    disc[u] = t
                    low[u] = t
                    t = t + 1
                    st.append(u)
                    instack[u] = True
                descend = False
                while i < len(self.g[u]):
                    v = self.g[u][i]
                    i += 1
                    if disc[v] == 0:
                        work.append((u, i))
                        work.append((v, 0))
                        descend = True
                        break
                    if instack[v] and disc[v] < low[u]:
                        low[u] = disc[v]
                if descend:
                    continue
                if low[u] == disc[u]:
                    c += 1
                    x = -1
                    while x != u:
                        x = st.pop()
                        instack[x] = False
                        self.comp[x] = c
                        out.write(str(x - self.N) + " ")
                    out.write("\n")
                if work:
                    p = work[-1][0]
                    low[p] = min(low[p], low[u])

    def find_assignment(self, out):
        ans = []
        ok = True
        for k in range(1, self.N + 1):
            if self.comp[self.N + k] == self.comp[self.N - k]:
                ok = False
            elif self.comp[self.N + k] < self.comp[self.N - k]:
                ans.append("1")
            else:
                ans.append("0")
        if ok:
            out.write(" ".join(ans))
        else:
            out.write("-1")
