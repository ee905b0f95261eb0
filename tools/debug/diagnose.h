// Experiments on a student's program, and says only what they show. Use these in a worker.
#pragma once

#include "tools/debug/finding.h"
#include "tools/debug/harness.h"
#include "tools/debug/line_search.h"

namespace twosat::debug {

enum class FormulaSizes { kSmall, kAll };

// A few findings, the earliest stage first. Large formulas take a few seconds more. If `lineSearch`
// is given, the first finding gets a search for its line, which reports to it.
std::vector<Finding> diagnose(Harness& harness, FormulaSizes sizes,
                              const SearchProgress& lineSearch = {});

}  // namespace twosat::debug
