#pragma once
#include <cstddef>
#include <cstdlib>
#include <vector>

struct Node {
  std::vector<int> edges;
  std::size_t position = 0;
  int discovered = -1;
  int lowLink = -1;
  int group = -1;
  bool stacked = false;
};

class Graph {
 public:
  void setVariables(int count) { nodes.resize(2 * count); }
  static int indexOf(int literal) { return 2 * (std::abs(literal) - 1) + (literal < 0 ? 1 : 0); }
  static int literalOf(int index) { return index % 2 == 0 ? index / 2 + 1 : -(index / 2 + 1); }
  void imply(int cause, int effect) { nodes[indexOf(cause)].edges.push_back(indexOf(effect)); }
  int size() const { return static_cast<int>(nodes.size()); }

  std::vector<Node> nodes;
};
