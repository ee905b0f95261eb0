#include <algorithm>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <vector>

#include "SatSolver.h"

// The first line has N and M. Each further line is a clause; the unit clause (a) is (a ∨ a).
SatSolver::SatSolver(const std::string& inputPath) {
  std::ifstream in(inputPath);
  std::string line;
  if (!std::getline(in, line) || !(std::istringstream(line) >> n_) || n_ < 0) {
    throw std::runtime_error(inputPath + ":1: error: cannot read the number of variables");
  }
  const auto isLiteral = [&](int a) { return a != 0 && -n_ <= a && a <= n_; };
  for (int lineNumber = 2; std::getline(in, line); lineNumber++) {
    std::istringstream words(line);
    std::vector<int> clause;
    for (int a = 0; !(words >> std::ws).eof() && clause.size() <= 2;) {
      clause.push_back(words >> a ? a : 0);
    }
    if (clause.size() > 2 || !std::all_of(clause.begin(), clause.end(), isLiteral)) {
      throw std::runtime_error(inputPath + ':' + std::to_string(lineNumber) +
                               ": error: a clause is one or two literals from -N to N");
    }
    if (!clause.empty()) clauses_.emplace_back(clause.front(), clause.back());
  }
  vertices_.resize(2 * n_ + 1);
}
