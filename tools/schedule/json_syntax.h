// JSON as people type it.
#pragma once

#include <string>
#include <string_view>

namespace twosat::schedule {

// Turns each comma between a value and a closing bracket into a space.
void blankTrailingCommas(std::string& text);

}  // namespace twosat::schedule
