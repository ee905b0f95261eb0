// Tries every assignment, as the definition of satisfiability says. O(m + 2^n · n²).
#include <algorithm>
#include <set>

#include "core/algorithms.h"

namespace twosat {

std::optional<Assignment> bruteForce(const Formula& formula) {
  // Without repeats there are at most 4n² clauses to test.
  std::set<std::pair<Literal, Literal>> distinct;
  std::vector<Clause> clauses;
  for (const Clause clause : formula.clauses()) {
    if (distinct.emplace(clause.first, clause.second).second) clauses.push_back(clause);
  }

  // Count in binary: clear the lowest ones, then set the zero above them.
  Assignment assignment(formula.variableCount());
  while (
      !std::ranges::all_of(clauses, [&](Clause clause) { return assignment.satisfies(clause); })) {
    Variable digit = 0;
    for (; digit < formula.variableCount() && assignment[Literal::positive(digit)]; ++digit) {
      assignment.makeTrue(Literal::negative(digit));
    }
    if (digit == formula.variableCount()) return std::nullopt;
    assignment.makeTrue(Literal::positive(digit));
  }
  return assignment;
}

}  // namespace twosat
