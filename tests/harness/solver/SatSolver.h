// Solves 2-SAT in three stages, in time linear in the size of the formula.
// A literal is an int: 3 stands for x3, and -3 for ¬x3.
#pragma once

#include <ostream>
#include <string>
#include <utility>
#include <vector>

class SatSolver {
 public:
  // Reads the formula. Throws a std::runtime_error if the file is not a 2-SAT formula.
  explicit SatSolver(const std::string& inputPath);

  // Main.cc calls the three stages in this order.
  void buildImplicationGraph(std::ostream& out);
  void findComponents(std::ostream& out);
  void findAssignment(std::ostream& out);

 private:
  // The implication graph has one vertex for each literal.
  struct Vertex {
    std::vector<int> successors;
    std::size_t edgesFollowed = 0;
    int index = 0;    // when the search entered it, counted from 1; 0 until then
    int lowLink = 0;  // the least index on the stack reached by tree edges, then at most one other
    bool onStack = false;
    std::size_t component = 0;  // its place in components_
  };

  Vertex& vertex(int literal) { return vertices_[literal + n_]; }
  void tarjan();
  void search(int start);
  void enter(int v);
  void popComponent(int root);

  int n_ = 0;                                 // the number of variables
  std::vector<std::pair<int, int>> clauses_;  // the unit clause (a) is stored as (a ∨ a)
  std::vector<Vertex> vertices_;              // for -n, ..., n; the one for 0 is not used
  int entered_ = 0;                           // how many literals the search has entered
  std::vector<int> stack_;                    // entered, and not yet in a component
  std::vector<std::vector<int>> components_;  // in the order in which they were completed
};
