// A solution as a student might write it. The grader's tests make their class from it.
#pragma once

#include <map>
#include <ostream>
#include <string>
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
    std::size_t next = 0;
    int index = 0;
    int low = 0;
    int component = 0;
  };

  Vertex& at(int literal) { return vertices_[literal + n_]; }
  void visit(int root, std::ostream& out);
  void enter(int v);
  void leave(int v, std::ostream& out);

  int n_ = 0;
  std::vector<std::pair<int, int>> clauses_;
  std::vector<Vertex> vertices_;
  std::vector<int> stack_;
  int visited_ = 0;
  int components_ = 0;
};
