// B. Aspvall, M. F. Plass and R. E. Tarjan, "A linear-time algorithm for testing the truth of
// certain quantified Boolean formulas", Information Processing Letters 8(3), 1979.
#include "twosat/assignment.h"

#include <algorithm>

namespace twosat {

bool Assignment::satisfies(const Formula& formula) const {
  return std::ranges::all_of(formula.clauses(), [&](Clause clause) { return satisfies(clause); });
}

void Assignment::refuse(Variable variable) const {
  throw std::out_of_range("there is no variable " + std::to_string(std::size_t{variable} + 1) +
                          ": the assignment has " + std::to_string(variableCount()));
}

std::optional<Variable> findContradiction(const Components& components) {
  for (Variable variable = 0; variable < components.variableCount(); ++variable) {
    const Literal x = Literal::positive(variable);
    if (components.of(x) == components.of(~x)) return variable;
  }
  return std::nullopt;
}

std::optional<Assignment> assignFrom(const Components& components) {
  if (findContradiction(components)) return std::nullopt;
  Assignment assignment(components.variableCount());
  for (Variable variable = 0; variable < components.variableCount(); ++variable) {
    // Components complete in reverse topological order, so of x and ¬x the one that completed
    // first comes later in that order, and cannot imply the other.
    const Literal x = Literal::positive(variable);
    assignment.makeTrue(components.of(x) < components.of(~x) ? x : ~x);
  }
  return assignment;
}

}  // namespace twosat
