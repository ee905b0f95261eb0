import sys
import threading

sys.setrecursionlimit(1 << 20)
threading.stack_size(1 << 26)
n = tim = cnt = 0
G, dfn, low, col, stk = [], [], [], [], []


def idx(x):
    return x if x > 0 else n - x


def lit(u):
    return u if u <= n else n - u


def dfs(u):
    global tim, cnt
    tim += 1
    dfn[u] = low[u] = tim
    stk.append(u)
    for v in G[u]:
        if not dfn[v]:
            dfs(v)
        if not col[v]:
            low[u] = min(low[u], low[v])
    if dfn[u] == low[u]:
        cnt += 1
        while not col[u]:
            col[stk.pop()] = cnt


def run():
    for u in range(1, 2 * n + 1):
        if not dfn[u]:
            dfs(u)


class SatSolver:
    def __init__(self, path):
        global n
        f = open(path)
        n, m = map(int, f.readline().split())
        for _ in range(2 * n + 1):
            G.append([])
            dfn.append(0)
            low.append(0)
            col.append(0)
        for _ in range(m):
            a, b = (list(map(int, f.readline().split())) * 2)[:2]
            G[idx(-a)].append(idx(b))
            G[idx(-b)].append(idx(a))

    def build_implication_graph(self, o):
        for u in range(1, 2 * n + 1):
            print(lit(u), *[lit(v) for v in G[u]], file=o)

    def find_components(self, o):
        t = threading.Thread(target=run)
        t.start()
        t.join()
        res = [[] for _ in range(cnt)]
        for u in range(1, 2 * n + 1):
            res[col[u] - 1].append(lit(u))
        o.write("\n".join(" ".join(map(str, r)) for r in res))

    def find_assignment(self, o):
        bad = False
        for i in range(1, n + 1):
            bad |= col[i] == col[i + n]
        print(*([-1] if bad else [+(col[i] < col[i + n]) for i in range(1, n + 1)]), file=o)
