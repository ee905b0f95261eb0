#pragma once

#include <algorithm>
#include <span>

#include "twosat/formula.h"

namespace twosat {

// The largest index of any literal in the clauses, or 0. It has no branch, so it vectorises.
inline std::uint32_t largestIndexIn(std::span<const Clause> clauses) {
  std::uint32_t largest = 0;
  for (const auto [a, b] : clauses) largest = std::max(largest, std::max(a.index(), b.index()));
  return largest;
}

}  // namespace twosat
