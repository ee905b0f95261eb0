// Recursive Kosaraju with a Graph class of maps and sets, keyed by the literals themselves.
#pragma once
#include <list>
#include <map>
#include <set>
#include <string>
#include <vector>

class Graph {
 public:
  void addVertex(int v) { edges[v]; }
  void addEdge(int from, int to) { edges[from].insert(to); }
  Graph transposed() const;
  void dfs(int v, std::set<int>& visited, std::list<int>& result) const;
  std::map<int, std::set<int>> edges;
};

class SatSolver {
 public:
  SatSolver(const std::string& inputFile);
  void Part1(const std::string& outputFile);
  void Part2(const std::string& outputFile);
  void Part3(const std::string& outputFile);

 private:
  int numVariables;
  Graph graph;
  std::vector<std::list<int>> sccs;
};
