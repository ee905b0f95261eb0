// JSON as people type it.
#pragma once

#include <string>
#include <string_view>

#include "twosat/read.h"

namespace twosat::support {

// Turns each comma between a value and a closing bracket into a space.
void blankTrailingCommas(std::string& text);

// The place and the likely cause, for a parser that understood all before `understood` and gave up
// on the token before `stopped`. It has no file name.
Diagnostic diagnoseJson(std::string_view text, std::size_t understood, std::size_t stopped);

}  // namespace twosat::support
