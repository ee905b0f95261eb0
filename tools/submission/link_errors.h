#pragma once

#include "tools/submission/causes.h"

namespace twosat::submission {

// If every file compiled, and the linker found a name undefined or defined twice, this says so in a
// sentence that starts with the name's place.
std::optional<Cause> causeOfLinkError(const std::string& log, const support::Files& sources);

}  // namespace twosat::submission
