#pragma once

#include <bit>
#include <span>

#include "base/thresholds.h"
#include "twosat/assignment.h"
#include "twosat/formula.h"

namespace twosat {

// Some clauses as a formula of their own, without the variables they do not use.
struct Renumbered {
  Formula formula;
  detail::Array<Variable> original;    // what each of its variables was, ascending
  detail::LiteralSet used;             // the same variables, as positive literals
  detail::Array<Variable> usedBefore;  // how many of them lie before each word of `used`

  Literal toOriginal(Literal literal) const {
    return Literal::fromIndex(2 * original[literal.variable()] + literal.index() % 2);
  }
  // A used variable's new number is the count of used variables below it.
  Literal fromOriginal(Literal literal) const {
    const std::uint32_t index = Literal::positive(literal.variable()).index();
    const std::uint64_t below = used.words()[index / 64] & ((std::uint64_t{1} << index % 64) - 1);
    return Literal::fromIndex(2 * (usedBefore[index / 64] + std::popcount(below)) +
                              literal.index() % 2);
  }
  // The variables that are not used are false.
  Assignment toOriginal(const Assignment& model, Variable variableCount) const;
};

// Whether so many variables are in no clause that it pays to leave them out of the graph.
inline bool isMostlyUnused(const Formula& formula, Tuning tuning = {}) {
  return formula.variableCount() >= thresholdsOf(tuning).variablesForRenumbering &&
         formula.variableCount() / 4 > formula.clauseCount();
}

// The clauses keep their order. None may be empty. The `kept` variables stay even if they are in no
// clause. O(m + k + n/32).
Renumbered renumber(std::span<const Clause> clauses, Variable variableCount,
                    std::span<const Variable> kept = {});

}  // namespace twosat
