#pragma once

#include <span>

#include "twosat/assignment.h"
#include "twosat/formula.h"

namespace twosat {

// Some clauses as a formula of their own, without the variables they do not use.
struct Renumbered {
  Formula formula;
  detail::Array<Variable> original;  // what each of its variables was, ascending

  Literal toOriginal(Literal literal) const {
    return Literal::fromIndex(2 * original[literal.variable()] + literal.index() % 2);
  }
  // The variables that are not used are false.
  Assignment toOriginal(const Assignment& model, Variable variableCount) const;
};

// Whether so many variables are in no clause that it pays to leave them out of the graph.
inline bool isMostlyUnused(const Formula& formula, Tuning tuning = {}) {
  return formula.variableCount() >= tuning.threshold &&
         formula.variableCount() / 4 > formula.clauseCount();
}

// The clauses keep their order. None may be empty. O(m + n/32).
Renumbered renumber(std::span<const Clause> clauses, Variable variableCount);

}  // namespace twosat
