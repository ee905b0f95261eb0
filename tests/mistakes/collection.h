// Solvers with one realistic mistake each, as edits of three right ones.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace twosat::test {

// Takes the place of the first line of rightSolver()'s search.
inline constexpr const char* kRecursiveSearch = R"(void SatSolver::search(int start) {
  enter(start);
  for (int w : vertex(start).successors) {
    if (vertex(w).index == 0) search(w);
    if (vertex(w).onStack) vertex(start).lowLink = std::min(vertex(start).lowLink, vertex(w).lowLink);
  }
  if (vertex(start).lowLink == vertex(start).index) popComponent(start);
  return;)";

enum class Base { kModel, kSecond, kThird };
enum class Sort {
  kLogic,   // It must show on a formula of a few clauses, and on a case small enough to draw.
  kOther,   // It must lose points on the cases in testcases/.
  kLarge,   // It must lose points on the kit's large cases.
  kLucky,   // Chance decides in which stage it fails, and it may get every case right.
  kWarned,  // As kOther. The compiler warns of it, and the search for the line must confirm that.
  kRight
};

struct Variant {
  std::string name;
  Base base;
  std::vector<std::pair<std::string, std::string>>
      edits;  // each of SatSolver.cc, or else of the header
  Sort sort = Sort::kRight;
  int part = 0;
  std::string mistake = {};  // the true name of the finding, or of a possible cause
  std::string place = {};    // on the line that the finding must point to
  std::string origin = {};   // on another line that its message must point to
};

// Those that the diagnosis is designed for.
std::vector<Variant> knownMistakes();
// Those that it is not designed for. It must say nothing false about them.
std::vector<Variant> freshMistakes();
// Those that are mistakes in C++ rather than in the algorithm.
std::vector<Variant> languageMistakes();
// Those that show only on large formulas.
std::vector<Variant> scaleMistakes();
std::vector<Variant> rightSolvers();

}  // namespace twosat::test
