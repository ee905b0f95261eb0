// The path-based search for components, which is neither Tarjan's nor Kosaraju's.
#pragma once
#include <map>
#include <ostream>
#include <set>
#include <string>
#include <vector>

class SatSolver {
 public:
  explicit SatSolver(const std::string& inputPath);
  void buildImplicationGraph(std::ostream& out);
  void findComponents(std::ostream& out);
  void findAssignment(std::ostream& out);

 private:
  using Literal = int;
  void search(Literal v, std::ostream& out);

  int variables_ = 0, entered_ = 0, completed_ = 0;
  std::map<Literal, std::set<Literal>> arcs_;
  std::map<Literal, int> preorder_, component_;
  std::vector<Literal> open_, roots_;
};
