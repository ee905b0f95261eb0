#pragma once

#include <variant>

#include "twosat/assignment.h"

namespace twosat {

// What a complete algorithm finds: a model, or a variable x where x and ¬x imply each other.
using Verdict = std::variant<Assignment, Variable>;

inline Verdict verdictOf(const Components& components) {
  if (std::optional<Assignment> model = assignFrom(components)) return std::move(*model);
  return findContradiction(components).value();
}

}  // namespace twosat
