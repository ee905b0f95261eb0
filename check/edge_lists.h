// The checker's own graph, deliberately apart from the solver's.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "twosat/detail/array.h"

namespace twosat::check {

struct Edge {
  Literal from;
  Literal to;
};

class EdgeLists {
 public:
  // Repeated edges stay. There must be fewer than 2^32.
  EdgeLists(Variable variableCount, std::span<const Edge> edges);

  std::span<const Literal> from(Literal literal) const {
    return {targets_.data() + begins_[literal.index()],
            targets_.data() + begins_[literal.index() + 1]};
  }

  // The same lists, in the same order.
  bool operator==(const EdgeLists&) const = default;

  // A hint for a loop that is at position `at` of a queue of literals.
  template <class LiteralAt>
  [[gnu::always_inline]] void prefetch(std::size_t at, std::size_t size,
                                       LiteralAt literalAt) const {
    if (at + 32 >= size) return;
    __builtin_prefetch(&begins_[literalAt(at + 32).index()]);
    __builtin_prefetch(from(literalAt(at + 16)).data());
  }

  // A shortest path, both ends included, or no literals if there is none. Linear time.
  std::vector<Literal> path(Literal start, Literal goal) const;

 private:
  detail::Array<std::uint32_t> begins_;
  detail::Array<Literal> targets_;
};

}  // namespace twosat::check
