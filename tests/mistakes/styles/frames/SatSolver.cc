#include "SatSolver.h"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>

static int toNode(int lit) { return 2 * (std::abs(lit) - 1) + (lit < 0 ? 1 : 0); }

static int toLiteral(int node) {
  int var = node / 2 + 1;
  return node % 2 == 0 ? var : -var;
}

SatSolver::SatSolver(const std::string& path) {
  std::ifstream file(path);
  std::string line;
  std::getline(file, line);
  std::istringstream(line) >> vars;
  adj.resize(2 * vars);
  while (std::getline(file, line)) {
    std::istringstream words(line);
    int p, q;
    if (!(words >> p)) continue;
    if (!(words >> q)) q = p;
    int a = toNode(p);
    int b = toNode(q);
    adj[a ^ 1].push_back(b);
    adj[b ^ 1].push_back(a);
  }
}

void SatSolver::buildImplicationGraph(std::ostream& out) {
  for (int node = 0; node < 2 * vars; node++) {
    out << toLiteral(node);
    for (size_t k = 0; k < adj[node].size(); k++) out << ' ' << toLiteral(adj[node][k]);
    out << '\n';
  }
}

void SatSolver::explore(int root) {
  std::vector<Frame> calls;
  calls.push_back({root, 0});
  while (!calls.empty()) {
    Frame& top = calls.back();
    int v = top.node;
    if (order[v] == -1) {
      order[v] = clock;
      lowlink[v] = clock;
      clock++;
      pending.push_back(v);
    }
    if (top.next < adj[v].size()) {
      int w = adj[v][top.next++];
      if (order[w] == -1) {
        calls.push_back({w, 0});
      } else if (group[w] == -1) {
        lowlink[v] = std::min(lowlink[v], order[w]);
      }
      continue;
    }
    calls.pop_back();
    if (!calls.empty()) {
      int parent = calls.back().node;
      if (lowlink[v] < lowlink[parent]) lowlink[parent] = lowlink[v];
    }
    if (lowlink[v] == order[v]) {
      while (group[v] == -1) {
        group[pending.back()] = groups;
        pending.pop_back();
      }
      groups++;
    }
  }
}

void SatSolver::findComponents(std::ostream& out) {
  order.assign(2 * vars, -1);
  lowlink.assign(2 * vars, 0);
  group.assign(2 * vars, -1);
  for (int start = 0; start < 2 * vars; start += 1) {
    if (order[start] == -1) explore(start);
  }
  std::vector<std::vector<int>> members(groups);
  for (int u = 0; u < 2 * vars; u++) members[group[u]].push_back(toLiteral(u));
  for (const auto& one : members) {
    for (int lit : one) out << lit << ' ';
    out << '\n';
  }
}

void SatSolver::findAssignment(std::ostream& out) {
  for (int x = 0; x < vars; x++) {
    if (group[2 * x] == group[2 * x + 1]) {
      out << -1 << '\n';
      return;
    }
  }
  for (int y = 0; y < vars; y++) {
    bool value = group[2 * y] < group[2 * y + 1];
    out << value << ' ';
  }
  out << '\n';
}
