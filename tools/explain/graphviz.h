#pragma once

#include <stdexcept>
#include <string>

namespace twosat::explain {

struct GraphvizFailed : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// What `dot -T<format>` makes of the text.
std::string runGraphviz(const std::string& dot, const std::string& format);

}  // namespace twosat::explain
