// A literal that follows both from p and from ¬p is in every model. SAT solvers call this lifting,
// and p the pivot. Conversely, a literal x that is in every model has a path from ¬x to x, and
// follows from both signs of each variable on that path. So lifting finds the whole backbone if
// every such path has a pivot.
//
// Both functions look only at the variables of the literals in `among`.
#pragma once

#include <span>
#include <vector>

#include "twosat/components.h"

namespace twosat {

inline constexpr std::size_t kPivotsInAPass = 64;

// Pivots that meet every path from a literal to its negation. Colour one literal of each variable
// red and the other blue. Such a path must then take an edge between the colours, which the theory
// of signed graphs calls frustrated. Any colouring will do, and a breadth-first search finds one
// with few such edges if the formula is mostly implications. O(n + m).
std::vector<Variable> frustratedVariables(const ImplicationGraph& graph,
                                          const detail::LiteralSet& among);

// The literals that follow from both signs of a pivot. `among` must hold whole components.
// O(n + m) for each kPivotsInAPass pivots.
detail::LiteralSet forcedByLifting(const ImplicationGraph& graph, const Components& components,
                                   const detail::LiteralSet& among,
                                   std::span<const Variable> pivots);

}  // namespace twosat
