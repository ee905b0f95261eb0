// Solvers with one realistic mistake each, as edits of two right ones.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace twosat::test {

// Takes the place of the first line of the model solution's search.
inline constexpr const char* kRecursiveSearch = R"(void SatSolver::search(int start) {
  enter(start);
  for (int w : vertex(start).successors) {
    if (vertex(w).index == 0) search(w);
    if (vertex(w).onStack) vertex(start).lowLink = std::min(vertex(start).lowLink, vertex(w).lowLink);
  }
  if (vertex(start).lowLink == vertex(start).index) popComponent(start);
  return;)";

enum class Base { kModel, kSecond };
// A logic error must show on a formula of a few clauses, and on a case small enough to draw.
enum class Sort { kLogic, kOther, kRight };

struct Variant {
  std::string name;
  Base base;
  std::vector<std::pair<std::string, std::string>> edits;  // of SatSolver.cc
  Sort sort = Sort::kRight;
  int part = 0;
  std::string mistake = {};  // the one true name. None need be given, unless the test says so
  std::string place = {};    // on the line that the finding must point to
};

// Those that the diagnosis is designed for.
std::vector<Variant> knownMistakes();
// Those that it is not designed for. It must say nothing false about them.
std::vector<Variant> freshMistakes();
std::vector<Variant> rightSolvers();

}  // namespace twosat::test
