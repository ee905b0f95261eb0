// Runs the program on ever larger formulas, in the shapes of the kit's large cases.
#pragma once

#include "tools/debug/finding.h"
#include "tools/debug/harness.h"

namespace twosat::debug {

// At most one of the first two is set.
struct Growth {
  std::optional<Finding> finding;  // a stage's time grows too fast, or is near the limit
  std::optional<Trial> failure;    // something else went wrong on the way
  // Not if it reached a limit: near the smallest size that does, one cause passes for another.
  bool mayShrink = false;
};

Growth measureGrowth(Harness& harness);

}  // namespace twosat::debug
