#pragma once

#include <stdexcept>

namespace twosat::submission {

// No score can be given without a person.
struct NeedsReview : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace twosat::submission
