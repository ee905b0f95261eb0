#include "twosat/queries.h"
#include "twosat/solver.h"

namespace twosat {

std::optional<Assignment> preferredModel(const Formula& formula,
                                         const std::vector<Literal>& preferred) {
  for (const Literal literal : preferred) formula.require(literal);
  Solver solver(formula);
  for (const Literal literal : preferred) {
    if (solver.solve({literal})) solver.addClause(literal);
  }
  return solver.solve() ? std::optional(solver.model()) : std::nullopt;
}

}  // namespace twosat
