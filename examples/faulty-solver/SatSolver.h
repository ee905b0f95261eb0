// A solver with one common mistake, for trying out `twosat debug`. See docs/tutorial.md.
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
  struct Node {
    std::vector<int> edges;
    std::size_t nextEdge = 0;
    int index = 0;
    int lowLink = 0;
    bool onStack = false;
    int component = 0;
  };

  void search(int start, std::ostream& out);
  void writeComponent(int root, std::ostream& out);

  int variables_ = 0;
  std::map<int, Node> nodes_;  // by literal
  std::vector<int> stack_;
  int visited_ = 0;
  int completed_ = 0;
};
