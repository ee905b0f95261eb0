// Finds the backbone by asking the incremental solver for the opposite of each value of a model.
#pragma once

#include <optional>

#include "twosat/assignment.h"

namespace twosat {

// The candidates that are in every model. They must be true in `model`, and include every true
// literal that implies one of them. Nothing if the solver would look at more than `budget` clauses.
std::optional<detail::LiteralSet> forcedByAsking(const ImplicationGraph& graph,
                                                 const Components& components,
                                                 const Assignment& model,
                                                 const detail::LiteralSet& candidates,
                                                 std::size_t budget);

}  // namespace twosat
