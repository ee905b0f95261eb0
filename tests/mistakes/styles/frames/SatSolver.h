// Iterative Tarjan with a stack of frames; literal x is vertex 2(x-1), and -x is the next.
#pragma once
#include <ostream>
#include <string>
#include <vector>

class SatSolver {
 public:
  explicit SatSolver(const std::string& path);
  void buildImplicationGraph(std::ostream& out);
  void findComponents(std::ostream& out);
  void findAssignment(std::ostream& out);

 private:
  struct Frame {
    int node;
    size_t next;
  };
  void explore(int root);
  int vars = 0;
  int clock = 0;
  int groups = 0;
  std::vector<std::vector<int>> adj;
  std::vector<int> order, lowlink, group, pending;
};
