// Finds the paths behind a contradiction.
#pragma once

#include <limits>

#include "twosat/implication_graph.h"
#include "twosat/refutation.h"

namespace twosat {

struct PathOptions {
  std::size_t maxSteps = std::numeric_limits<std::size_t>::max();
  // Edges to use wherever they can be, even if the path gets longer.
  const ImplicationGraph* preferred = nullptr;
};

// A path from `start` to its negation, or no steps if there is none within the limit. O(n + m).
std::vector<Implication> pathToNegation(const Formula& formula, const ImplicationGraph& graph,
                                        Literal start, PathOptions options = {});

// The variable and its negation must imply each other. O(n + m).
Refutation refute(const Formula& formula, const ImplicationGraph& graph, Variable variable,
                  std::size_t maxSteps = PathOptions{}.maxSteps);

// Marks the steps whose clauses stand at `firstAssumption` or later.
void markAssumptions(Refutation& refutation, std::size_t firstAssumption);

}  // namespace twosat
