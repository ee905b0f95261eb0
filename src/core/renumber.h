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
  // Its variable must not have been left out. O(log n).
  Literal fromOriginal(Literal literal) const;
  // The variables that are not used are false.
  Assignment toOriginal(const Assignment& model, Variable variableCount) const;
};

// Whether so many variables are in no clause that it pays to leave them out of the graph.
inline bool isMostlyUnused(const Formula& formula, Tuning tuning = {}) {
  return formula.variableCount() >= tuning.threshold &&
         formula.variableCount() / 4 > formula.clauseCount();
}

// The clauses keep their order. None may be empty. The `kept` variables stay even if they are in no
// clause. O(m + k + n/32).
Renumbered renumber(std::span<const Clause> clauses, Variable variableCount,
                    std::span<const Variable> kept = {});

}  // namespace twosat
