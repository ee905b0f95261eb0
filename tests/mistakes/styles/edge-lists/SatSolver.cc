#include "SatSolver.h"

#include <cstdio>
#include <fstream>
#include <map>

static int toVertex(int literal, int n) { return literal > 0 ? literal - 1 : n - literal - 1; }
static int toLiteral(int vertex, int n) { return vertex < n ? vertex + 1 : n - vertex - 1; }

SatSolver::SatSolver(std::string path) {
  std::ifstream in(path);
  std::string line;
  std::getline(in, line);
  std::sscanf(line.c_str(), "%d", &n);
  forward.head.assign(2 * n, -1);
  backward.head.assign(2 * n, -1);
  while (std::getline(in, line)) {
    int pair[2] = {0, 0};
    int count = std::sscanf(line.c_str(), "%d %d", &pair[0], &pair[1]);
    if (count == 1) pair[1] = pair[0];
    for (int k = 0; k < 2; k++) {
      int from = toVertex(-pair[k], n);
      int to = toVertex(pair[1 - k], n);
      forward.add(from, to);
      backward.add(to, from);
    }
  }
}

void SatSolver::Part1(std::string path) {
  std::ofstream out(path);
  for (int v = 0; v < 2 * n; v++) {
    out << toLiteral(v, n);
    for (int e = forward.head[v]; e != -1; e = forward.next[e])
      out << ' ' << toLiteral(forward.target[e], n);
    out << '\n';
  }
}

void SatSolver::Part2(std::string path) {
  scc = kosaraju(forward, backward);
  std::map<int, std::vector<int>> members;
  for (int v = 0; v < 2 * n; v++) members[scc[v]].push_back(toLiteral(v, n));
  std::ofstream out(path);
  for (auto& group : members) {
    for (int literal : group.second) out << literal << ' ';
    out << '\n';
  }
}

void SatSolver::Part3(std::string path) {
  std::ofstream out(path);
  int x = 0;
  while (x < n && scc[x] != scc[x + n]) x++;
  if (x < n) {
    out << -1 << '\n';
  } else {
    for (x = 0; x < n; x++) out << (scc[x] > scc[x + n] ? "1 " : "0 ");
  }
}
