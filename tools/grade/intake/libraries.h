#pragma once

#include <optional>

#include "tools/grade/starter.h"

namespace twosat::grade {

// A note if the code includes a graph library and names its search for components.
std::optional<std::string> noteOnBorrowedComponents(const Files& files);

}  // namespace twosat::grade
