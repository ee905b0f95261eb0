// Experiments on a student's program, and says only what they show. Use these in a worker.
#pragma once

#include "tools/debug/finding.h"
#include "tools/debug/harness.h"

namespace twosat::debug {

enum class FormulaSizes { kSmall, kAll };

// A few findings, the earliest stage first. Large formulas take a few seconds more.
std::vector<Finding> diagnose(Harness& harness, FormulaSizes sizes);

}  // namespace twosat::debug
