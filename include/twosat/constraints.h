// Common constraints, written as clauses. A Solver may stand in place of the Formula. Each throws
// std::out_of_range for an unknown variable, before it adds anything.
//
//   implies(formula, rain, wet);
//   atMostOne(formula, {red, green, blue});
#pragma once

#include <vector>

#include "twosat/formula.h"

namespace twosat {

inline void force(Formula& formula, Literal a) { formula.addClause(a); }

inline void implies(Formula& formula, Literal a, Literal b) { formula.addClause(~a, b); }

inline void equal(Formula& formula, Literal a, Literal b) {
  implies(formula, a, b);
  implies(formula, b, a);
}

inline void differ(Formula& formula, Literal a, Literal b) { equal(formula, a, ~b); }

// At most one entry of the list is true. Up to five literals need only clauses; k > 5 literals add
// k - 2 helper variables and 3k - 5 clauses. Helpers are ordinary variables: models include them.
// forEachProjection() leaves them out.
void atMostOne(Formula& formula, const std::vector<Literal>& literals);

}  // namespace twosat
