#include "tools/grade/large_cases.h"

#include "twosat/constraints.h"
#include "twosat/generate.h"

namespace twosat::grade {

Formula ringWithExits(Variable variables) {
  Formula formula(variables);
  const auto x = Literal::positive;
  // The exits have the lowest numbers, which keeps the file short.
  const Variable exits = variables / 256 + 1;
  const Variable last = variables - 1;
  for (Variable v = exits; v < last; ++v) implies(formula, x(v), x(v + 1));
  // The chain and its mirror image are joined at both ends.
  implies(formula, x(last), ~x(last - 1));
  implies(formula, ~x(exits), x(exits + 1));
  for (Variable v = exits; v <= last; ++v) {
    implies(formula, x(v), x(v % exits));
    implies(formula, ~x(v), x((v + 1) % exits));
  }
  return formula;
}

Formula scattered(Variable variables) {
  const Formula planted = generate(Family::kPlanted, variables, {.clauses = variables / 2});
  Formula formula(variables);
  for (const Clause clause : planted.clauses()) {
    if (clause.first.variable() != clause.second.variable()) formula.addClause(clause);
  }
  return formula;
}

}  // namespace twosat::grade
