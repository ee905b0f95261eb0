#include "SatSolver.h"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>
using namespace std;

static int node(int lit) { return lit > 0 ? 2 * (lit - 1) : 2 * (-lit - 1) + 1; }
static int lit(int u) { return u % 2 == 0 ? u / 2 + 1 : -(u / 2 + 1); }

SatSolver::SatSolver(const string& path) {
  ifstream in(path);
  int m = 0;
  string line;
  in >> n >> m;
  getline(in, line);
  const int size = 2 * n;
  adj.resize(size);
  for (int i = 0; i < m && getline(in, line); i++) {
    istringstream ss(line);
    int a = 0, b = 0;
    ss >> a;
    if (!(ss >> b)) b = a;
    adj[node(-a)].push_back(node(b));
    adj[node(-b)].push_back(node(a));
  }
}

void SatSolver::Part1(const string& name) {
  ofstream graph(name);
  for (int u = 0; u < 2 * n; u++) {
    graph << lit(u);
    for (int v : adj[u]) graph << " " << lit(v);
    graph << "\n";
  }
}

void SatSolver::dfs(int root) {
  vector<pair<int, size_t>> frames = {{root, 0}};
  while (!frames.empty()) {
    int u = frames.back().first;
    if (disc[u] < 0) {
      disc[u] = low[u] = timer++;
      st.push_back(u);
      inStack[u] = 1;
    }
    if (frames.back().second < adj[u].size()) {
      int v = adj[u][frames.back().second++];
      if (disc[v] < 0) {
        frames.emplace_back(v, 0);
      } else if (inStack[v]) {
        low[u] = min(low[u], low[v]);
      }
      continue;
    }
    frames.pop_back();
    if (low[u] == disc[u]) {
      sccs.emplace_back();
      for (int w = -1; w != u; st.pop_back()) {
        w = st.back();
        inStack[w] = 0;
        comp[w] = static_cast<int>(sccs.size());
        sccs.back().push_back(w);
      }
    } else if (!frames.empty()) {
      int parent = frames.back().first;
      low[parent] = min(low[parent], low[u]);
    }
  }
}

void SatSolver::Part2(const string& name) {
  disc.assign(adj.size(), -1);
  low = comp = disc;
  inStack.assign(adj.size(), 0);
  for (int s = 0; s < 2 * n; s++) {
    if (disc[s] < 0) dfs(s);
  }
  ofstream groups(name);
  for (const auto& scc : sccs) {
    for (int w : scc) groups << lit(w) << " ";
    groups << "\n";
  }
}

void SatSolver::Part3(const string& name) {
  ofstream answer(name);
  bool sat = true;
  for (int k = 0; k < n; k++) sat = sat && comp[2 * k] != comp[2 * k + 1];
  if (!sat) {
    answer << -1;
    return;
  }
  for (int j = 0; j < n; j++) answer << (comp[2 * j] < comp[2 * j + 1]) << " ";
}
