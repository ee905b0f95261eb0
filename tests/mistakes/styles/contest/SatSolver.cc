#include "SatSolver.h"

#define REP(i, a, b) for (int i = (a); (i) <= (b); (i)++)
#define PB push_back

const int MAXN = 700005;
vector<int> g[MAXN];
int dfn[MAXN], low[MAXN], col[MAXN], stk[MAXN];
bool ins[MAXN];
int n, m, tp, tim, cnt;

int id(int x) { return x > 0 ? x : n - x; }
int val(int u) { return u > n ? n - u : u; }

void tarjan(int u) {
  dfn[u] = low[u] = ++tim;
  stk[++tp] = u;
  ins[u] = true;
  for (int v : g[u]) {
    if (!dfn[v]) {
      tarjan(v);
      low[u] = min(low[u], low[v]);
    } else if (ins[v])
      low[u] = min(low[u], dfn[v]);
  }
  if (dfn[u] == low[u]) {
    cnt++;
    int v;
    do {
      v = stk[tp--];
      ins[v] = false;
      col[v] = cnt;
    } while (v != u);
  }
}

SatSolver::SatSolver(string path) {
  FILE* f = fopen(path.c_str(), "r");
  char buf[256];
  if (fgets(buf, sizeof buf, f)) sscanf(buf, "%d %d", &n, &m);
  while (fgets(buf, sizeof buf, f)) {
    int a = 0, b = 0;
    if (sscanf(buf, "%d %d", &a, &b) < 2) b = a;
    g[id(-a)].PB(id(b));
    g[id(-b)].PB(id(a));
  }
  fclose(f);
}

void SatSolver::Part1(string name) {
  FILE* f = fopen(name.c_str(), "w");
  REP(u, 1, 2 * n) {
    fprintf(f, "%d", val(u));
    for (int v : g[u]) fprintf(f, " %d", val(v));
    fputs("\n", f);
  }
  fclose(f);
}

void SatSolver::Part2(string name) {
  REP(s, 1, n + n) {
    if (!dfn[s]) tarjan(s);
  }
  vector<vector<int>> scc(cnt + 1);
  REP(u, 1, 2 * n) scc[col[u]].PB(val(u));
  FILE* f = fopen(name.c_str(), "w");
  REP(c, 1, cnt) {
    for (int x : scc[c]) fprintf(f, "%d ", x);
    fputs("\n", f);
  }
  fclose(f);
}

void SatSolver::Part3(string name) {
  FILE* f = fopen(name.c_str(), "w");
  bool bad = false;
  REP(i, 1, n) bad |= col[i] == col[i + n];
  if (bad) {
    fputs("-1", f);
  } else {
    REP(j, 1, n) fprintf(f, "%d ", col[j] < col[j + n] ? 1 : 0);
  }
  fclose(f);
}
