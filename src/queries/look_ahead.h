// Hints for a loop that is at `place` in a list of literals, and reads the clauses of each. They
// change no result, and spare a large formula much of its waiting for memory.
#pragma once

#include "fast/breadth_first.h"

namespace twosat {

[[gnu::always_inline]] inline void lookAhead(const ImplicationGraph& graph,
                                             std::span<const Literal> literals, std::size_t place) {
  fast::prefetchEdges(graph.rows(), literals.data(), place, literals.size(), /*negated=*/true);
}

// The loop also reads what `entries` holds for the variables of those clauses.
template <class T>
[[gnu::always_inline]] inline void lookAhead(const ImplicationGraph& graph,
                                             std::span<const Literal> literals, std::size_t place,
                                             const detail::Array<T>& entries) {
  lookAhead(graph, literals, place);
  if (place + 8 >= literals.size()) return;
  const Literal later = literals[place + 8];
  __builtin_prefetch(&entries[later.variable()]);
  for (const Literal other : graph.rows()[(~later).index()])
    __builtin_prefetch(&entries[other.variable()]);
}

}  // namespace twosat
