// Recursive Kosaraju, with the searches as lambdas.
#pragma once
#include <ostream>
#include <string>
#include <utility>
#include <vector>

class SatSolver {
 public:
  explicit SatSolver(const std::string& inputPath);
  void buildImplicationGraph(std::ostream& out);
  void findComponents(std::ostream& out);
  void findAssignment(std::ostream& out);

 private:
  int n_ = 0;
  std::vector<std::pair<int, int>> clauses_;
  std::vector<std::vector<int>> graph_, transpose_;
  std::vector<int> component_;
};
