// The search for the line in Python and Java is that of the kit's check.py.
#pragma once

#include <optional>

#include "tools/debug/line_search.h"

namespace twosat::debug {

// Nothing if the course's command starts no single file in one of those languages, or if the
// search cannot be made.
std::optional<LineSearch> searchAsTheKitDoes(const Harness& harness, const Trial& failure,
                                             std::span<const Trial> all,
                                             const SearchProgress& progress);

}  // namespace twosat::debug
