// A breadth-first search knows its next steps in advance, so it can prefetch them.
#pragma once

#include <algorithm>

#include "twosat/implication_graph.h"

namespace twosat::fast {

// Fetches the edges of literals that stand some way behind `head` in a queue. Always inlined: a
// compiler may drop a call to a function that does nothing but prefetch.
[[gnu::always_inline]] inline void prefetchEdges(const detail::Rows<Literal>& rows,
                                                 const Literal* queue, std::size_t head,
                                                 std::size_t size, bool negated = false) {
  constexpr std::size_t kLookAhead = 24;
  const auto startOf = [&](std::size_t place) {
    return &rows.starts[queue[place].index() ^ (negated ? 1 : 0)];
  };
  if (head + 2 * kLookAhead < size) __builtin_prefetch(startOf(head + 2 * kLookAhead));
  const std::size_t first = *startOf(head + std::min((size - head) / 2, kLookAhead));
  __builtin_prefetch(rows.values.data() + first);
  __builtin_prefetch(rows.values.data() +
                     std::min(first + 12, rows.values.size()));  // the next cache line
}

enum class AtConflict { kStop, kGoOn };

// A set of literals that grows along the edges.
class Closure {
 public:
  // The search never enters the literals of `initial`.
  Closure(const ImplicationGraph& graph, detail::LiteralSet initial)
      : rows_(graph.rows()), set_(std::move(initial)), queue_(rows_.size() + 1) {}

  // Adds a new literal and all it reaches. Returns false if it stopped at one whose negation is in
  // the set.
  bool add(Literal start, AtConflict atConflict);
  // Takes out all but the first `size` of the added literals.
  void shrinkTo(std::size_t size);

  std::span<const Literal> added() const { return {queue_.data(), size_}; }
  const detail::LiteralSet& set() const { return set_; }

 private:
  const detail::Rows<Literal>& rows_;
  detail::LiteralSet set_;
  detail::Array<Literal> queue_;
  std::size_t size_ = 0;
};

}  // namespace twosat::fast
