// The checker's own graph, deliberately apart from the solver's.
#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "twosat/formula.h"

namespace twosat::check {

struct Edge {
  Literal from;
  Literal to;
};

class EdgeLists {
 public:
  // The edges that edgesOf(item) gives for each item, repeats included: fewer than 2^32 in all.
  template <class Items, class EdgesOf>
  EdgeLists(Variable variableCount, const Items& items, EdgesOf edgesOf)
      : begins_(2 * std::size_t{variableCount} + 1, 0) {
    // Find where each list ends, then fill it from the back.
    for (const auto& item : items) {
      for (const Edge edge : edgesOf(item)) ++begins_[edge.from.index()];
    }
    std::partial_sum(begins_.begin(), begins_.end(), begins_.begin());
    targets_.resize(begins_.back());
    for (std::size_t i = items.size(); i-- > 0;) {
      if (i >= 32) {
        for (const Edge edge : edgesOf(items[i - 32]))
          __builtin_prefetch(&begins_[edge.from.index()]);
        for (const Edge edge : edgesOf(items[i - 16]))
          __builtin_prefetch(targets_.data() + begins_[edge.from.index()]);
      }
      for (const Edge edge : edgesOf(items[i])) targets_[--begins_[edge.from.index()]] = edge.to;
    }
  }

  // The edges that edgesOf(a, b) gives for each clause (a b).
  template <class EdgesOf>
  static EdgeLists of(const Formula& formula, EdgesOf edgesOf) {
    const auto ofClause = [&](Clause clause) { return edgesOf(clause.first, clause.second); };
    if (!formula.emptyClause()) return {formula.variableCount(), formula.clauses(), ofClause};
    std::vector<Clause> clauses(formula.clauses().begin(), formula.clauses().end());
    std::erase(clauses, Clause::empty());
    return {formula.variableCount(), clauses, ofClause};
  }

  std::span<const Literal> from(Literal literal) const {
    return {targets_.data() + begins_[literal.index()],
            targets_.data() + begins_[literal.index() + 1]};
  }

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
