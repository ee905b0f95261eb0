#pragma once

#include <optional>

#include "support/files.h"

namespace twosat::submission {

// A note if the code includes a graph library and names its search for components.
std::optional<std::string> noteOnBorrowedComponents(const support::Files& files);

}  // namespace twosat::submission
