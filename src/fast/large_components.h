#pragma once

#include "twosat/components.h"

namespace twosat::fast {

// Tarjan's components, though perhaps numbered in another topological order. O(n + m).
Components largeComponents(const ImplicationGraph& graph, Tuning tuning);

}  // namespace twosat::fast
