// The usual mistakes in a search for components, each as a search that we can run.
#pragma once

#include "tools/debug/patterns.h"

namespace twosat::debug {

// Those mistakes of this algorithm with which it writes the very components of every sample.
std::vector<PossibleCause> searchCauses(std::span<const WrittenFiles> samples,
                                        SearchAlgorithm algorithm);

// Each line sorted, and then the lines, so that equal files compare as equal.
NumbersByLine inOrder(NumbersByLine lines);

}  // namespace twosat::debug
