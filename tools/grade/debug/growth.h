// Runs the program on ever larger formulas, up to the size of the kit's largest.
#pragma once

#include "tools/grade/debug/harness.h"
#include "tools/grade/finding.h"

namespace twosat::grade {

// At most one is set.
struct Growth {
  std::optional<Finding> finding;  // a stage's time grows far faster than the formula
  std::optional<Trial> failure;    // something else went wrong on the way
};

Growth measureGrowth(Harness& harness);

}  // namespace twosat::grade
