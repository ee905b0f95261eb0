// 2-SAT in three stages, in time linear in the size of the formula.
// A literal is an int: 3 stands for x3, and -3 for ¬x3.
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
  struct Vertex {
    std::vector<int> successors;
    std::size_t edgesFollowed = 0;
    int index = 0;    // when the search entered it, counted from 1; 0 until then
    int lowLink = 0;  // the least index on the stack reached by tree edges, then at most one other
    bool onStack = false;
    std::size_t component = 0;  // its place in components_
  };

  Vertex& vertex(int literal) { return vertices_[literal + n_]; }
  void search(int start);
  void enter(int v);
  void popComponent(int root);

  int n_ = 0;
  std::vector<std::pair<int, int>> clauses_;
  std::vector<Vertex> vertices_;  // for -n, ..., n; that of 0 is not used
  int entered_ = 0;
  std::vector<int> stack_;                    // entered, and not yet in a component
  std::vector<std::vector<int>> components_;  // in the order in which they were completed
};
