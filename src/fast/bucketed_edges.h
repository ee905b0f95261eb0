#pragma once

#include "twosat/detail/rows.h"
#include "twosat/formula.h"
#include "twosat/tuning.h"

namespace twosat::fast {

// The successors of each literal in clause order, repeats included. O(n + m).
detail::Rows<Literal> bucketedEdges(const Formula& formula, Tuning tuning);
// The same without repeats.
detail::Rows<Literal> distinctEdges(const Formula& formula, Tuning tuning);

}  // namespace twosat::fast
