// The algorithms that need no components. None of them expects the empty clause.
#pragma once

#include "core/verdict.h"
#include "twosat/solve.h"

namespace twosat {

Verdict propagate(const ImplicationGraph& graph);
std::variant<Assignment, GaveUp> randomWalk(const Formula& formula, std::uint64_t seed,
                                            std::optional<std::uint64_t> maxFlips);
std::optional<Assignment> bruteForce(const Formula& formula);

}  // namespace twosat
