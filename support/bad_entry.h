#pragma once

#include <stdexcept>

namespace twosat::support {

// Something in a user's file that cannot be read. Whoever knows its place adds that.
struct BadEntry : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace twosat::support
