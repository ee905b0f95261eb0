// Iterative Tarjan, with a class for the graph in a header of its own.
#pragma once
#include <ostream>
#include <stack>
#include <string>
#include <vector>

#include "Graph.h"

class SatSolver {
 public:
  explicit SatSolver(const std::string& inputPath);
  void buildImplicationGraph(std::ostream& out);
  void findComponents(std::ostream& out);
  void findAssignment(std::ostream& out);

 private:
  void open(int index);
  void close(int index);
  void searchFrom(int root);

  Graph graph;
  std::stack<int> calls;
  std::stack<int> pending;
  std::vector<std::vector<int>> groups;
  int time = 0;
};
