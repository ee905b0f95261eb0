// A literal that follows both from p and from ¬p is in every model. SAT solvers call this lifting.
// It settles in one pass all the literals whose negations run into one conflict.
#pragma once

#include <span>
#include <vector>

#include "twosat/components.h"

namespace twosat {

class Lifting {
 public:
  static constexpr std::size_t kMostPivots = 64;

  explicit Lifting(const Formula& formula) : graph_(formula), components_(findComponents(graph_)) {}

  // The literals that imply both signs of one of these variables, so that no model makes them true.
  // O(n + m) for all the pivots together, of which there may be up to kMostPivots.
  std::vector<Literal> failedLiterals(std::span<const Variable> pivots) const;

 private:
  ImplicationGraph graph_;
  Components components_;
};

}  // namespace twosat
