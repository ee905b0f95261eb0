#pragma once

#include "twosat/assignment.h"

namespace twosat {

// The literals of `model` that are also true in 64 other models, chosen to differ from it as much
// as one pass allows. The backbone is among them. O(n + m).
std::vector<Literal> sieve(const ImplicationGraph& graph, const Components& components,
                           const Assignment& model);

}  // namespace twosat
