// Recursive Kosaraju on linked lists of edges. The search has a file of its own.
#pragma once
#include <string>
#include <vector>

struct EdgeList {
  std::vector<int> head, next, target;
  void add(int from, int to);
};

std::vector<int> kosaraju(const EdgeList& forward, const EdgeList& backward);

class SatSolver {
 public:
  explicit SatSolver(std::string path);
  void Part1(std::string path);
  void Part2(std::string path);
  void Part3(std::string path);

 private:
  int n = 0;
  EdgeList forward, backward;
  std::vector<int> scc;
};
