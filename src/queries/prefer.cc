#include "core/renumber.h"
#include "twosat/queries.h"
#include "twosat/solver.h"

namespace twosat {
namespace {

std::optional<Assignment> applyPreferences(const Formula& formula,
                                           const std::vector<Literal>& preferred) {
  Solver solver(formula);
  for (const Literal literal : preferred) {
    if (solver.solve({literal})) solver.addClause(literal);
  }
  return solver.solve() ? std::optional(solver.model()) : std::nullopt;
}

}  // namespace

std::optional<Assignment> preferredModel(const Formula& formula,
                                         const std::vector<Literal>& preferred) {
  for (const Literal literal : preferred) formula.require(literal);
  if (formula.emptyClause()) return std::nullopt;
  if (!isMostlyUnused(formula)) return applyPreferences(formula, preferred);

  std::vector<Variable> mentioned;
  mentioned.reserve(preferred.size());
  for (const Literal literal : preferred) mentioned.push_back(literal.variable());
  const Renumbered used = renumber(formula.clauses(), formula.variableCount(), mentioned);
  std::vector<Literal> renumbered = preferred;
  for (Literal& literal : renumbered) literal = used.fromOriginal(literal);
  const std::optional<Assignment> model = applyPreferences(used.formula, renumbered);
  return model ? std::optional(used.toOriginal(*model, formula.variableCount())) : std::nullopt;
}

}  // namespace twosat
