#pragma once

#include "tools/debug/finding.h"
#include "tools/debug/line_search.h"

namespace twosat::debug {

// A failed trial in a student's words, with its cause where further runs can show one. `all` are
// the other trials, as evidence for a pattern. If `lineSearch` is given, it searches for the line
// too. Nothing if the failure does not hold up.
std::optional<Finding> describe(Harness& harness, const Trial& trial, std::span<const Trial> all,
                                const SearchProgress& lineSearch);

}  // namespace twosat::debug
