// Runs the program on ever larger formulas, in the shapes of the kit's large cases.
#pragma once

#include "tools/debug/finding.h"
#include "tools/debug/harness.h"

namespace twosat::debug {

// At most one is set.
struct Growth {
  std::optional<Finding> finding;  // a stage's time grows far faster than the formula
  std::optional<Trial> failure;    // something else went wrong on the way
};

Growth measureGrowth(Harness& harness);

}  // namespace twosat::debug
