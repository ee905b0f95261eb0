// Why a formula has no model: some x implies ¬x, and ¬x implies x.
//
//   for (const Implication& step : result.refutation().toNegation) step.from, step.to, step.line
//   ...
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "twosat/literal.h"

namespace twosat {

// One edge, from → to, and the clause that gives it.
struct Implication {
  Literal from;
  Literal to;
  // A position in Formula::clauses(). Assumption i counts as the unit clause at clauseCount() + i.
  std::size_t clause = 0;
  std::size_t line = 0;  // of that clause in its file, or 0
  bool assumed = false;
};

struct Refutation {
  // If the formula holds the empty clause, that is the whole reason and the rest is unset.
  std::optional<std::size_t> emptyClause;

  Variable variable = 0;
  // Paths from x to ¬x and back, each at most one step longer than the shortest. Both are empty if
  // they would exceed SolveOptions::maxRefutationSteps.
  std::vector<Implication> toNegation;
  std::vector<Implication> fromNegation;

  bool isComplete() const { return emptyClause || !toNegation.empty(); }
};

}  // namespace twosat
