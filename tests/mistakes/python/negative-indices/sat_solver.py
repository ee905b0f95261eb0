# A list of 2n+1 entries can be indexed by a literal, because -k counts from the end.
class SatSolver:
    def __init__(self, input_path):
        lines = open(input_path).read().strip().split("\n")
        self.n, self.m = [int(t) for t in lines[0].split()]
        self.size = 2 * self.n + 1
        self.head = [-1] * self.size
        self.nxt = []
        self.to = []
        self.lines = lines[1:]

    def link(self, a, b):
        self.nxt.append(self.head[a])
        self.head[a] = len(self.to)
        self.to.append(b)

    def build_implication_graph(self, out):
        for line in self.lines:
            t = [int(x) for x in line.split()]
            if len(t) < 2:
                t *= 2
            self.link(-t[0], t[1])
            self.link(-t[1], t[0])
        for v in range(-self.n, self.n + 1):
            if v == 0:
                continue
            row = [v]
            e = self.head[v]
            while e != -1:
                row.append(self.to[e])
                e = self.nxt[e]
            out.write(" ".join(map(str, row)) + "\n")

    def find_components(self, out):
        num = [0] * self.size
        low = [0] * self.size
        comp = self.comp = [0] * self.size
        cur = self.head[:]
        st, t, c = [], 0, 0
        for s in range(-self.n, self.n + 1):
            if s == 0 or num[s]:
                continue
            call = [s]
            while call:
                v = call[-1]
                if not num[v]:
                    t += 1
                    num[v] = low[v] = t
                    st.append(v)
                e = cur[v]
                if e >= 0:
                    w = self.to[e]
                    if not num[w]:
                        call.append(w)
                        continue
                    if not comp[w] and low[w] < low[v]:
                        low[v] = low[w]
                    cur[v] = self.nxt[e]
                    continue
                call.pop()
                if low[v] == num[v]:
                    c += 1
                    row = []
                    while not comp[v]:
                        row.append(st.pop())
                        comp[row[-1]] = c
                    out.write(" ".join(map(str, row)) + "\n")

    def find_assignment(self, out):
        res = []
        for x in range(1, self.n + 1):
            if self.comp[x] == self.comp[-x]:
                res = ["-1"]
                break
            res.append("1" if self.comp[x] < self.comp[-x] else "0")
        out.write(" ".join(res) + "\n")
