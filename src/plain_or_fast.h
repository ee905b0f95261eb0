#pragma once

#include "fast/accelerate.h"

namespace twosat {

// A model or a contradiction, from Tarjan's components. O(n + m).
Verdict decideByTarjan(fast::Problem& problem);

}  // namespace twosat
