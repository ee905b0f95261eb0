#pragma once

#include "tools/debug/finding.h"
#include "tools/debug/harness.h"

namespace twosat::debug {

// A finding that has what it takes to repeat this trial: its formula, and the commands. If the
// trial reached a limit that a shell does not have by itself, the command sets that limit.
Finding findingThatRepeats(const Harness& harness, const Trial& trial);

}  // namespace twosat::debug
