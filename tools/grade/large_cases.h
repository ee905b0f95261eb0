// Formulas on which work that is not linear shows. Neither has a unit clause or a literal with more
// than a few hundred edges, so they test nothing else.
#pragma once

#include "twosat/formula.h"

namespace twosat::grade {

inline constexpr Variable kRingVariables = 250'000;
inline constexpr Variable kScatteredVariables = 150'000;

// One ring through nearly all literals, so any search goes that deep. Each also has an edge out of
// the ring, to be told from an edge to the stack while the whole ring is on it.
Formula ringWithExits(Variable variables);

// Satisfiable, with nearly every literal a component of its own.
Formula scattered(Variable variables);

}  // namespace twosat::grade
