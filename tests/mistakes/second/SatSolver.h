// A right solver, written unlike the model: the course's interface, literals as array indices, and
// a search that keeps frames. The collection of mistakes is made from both.
#ifndef SATSOLVER_H
#define SATSOLVER_H

#include <string>
#include <vector>

class SatSolver {
 public:
  explicit SatSolver(const std::string& path);
  void Part1(const std::string& name);
  void Part2(const std::string& name);
  void Part3(const std::string& name);

 private:
  void dfs(int root);

  int n = 0, timer = 0;
  std::vector<std::vector<int>> adj, sccs;
  std::vector<int> disc, low, comp, st;
  std::vector<char> inStack;
};

#endif
