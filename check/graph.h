// The checker's own graph on the 2n literals, deliberately apart from the solver's.
#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "twosat/formula.h"

namespace twosat::check {

inline std::string number(Literal literal) { return std::to_string(literal.toDimacs()); }

struct Edge {
  Literal from;
  Literal to;
};

// Adjacency lists, stored one after another in a single array.
class Graph {
 public:
  // forEachEdge(add) must call add(edge) for fewer than 2^32 edges. It runs twice: once to count
  // each literal's edges, and once to store them. Repeated edges are kept.
  template <class ForEachEdge>
  Graph(Variable variableCount, ForEachEdge forEachEdge)
      : starts_(2 * std::size_t{variableCount} + 2, 0) {
    // While the lists are filled, starts_[i + 1] is the next free place in the list of literal i.
    forEachEdge([&](Edge edge) { ++starts_[edge.from.index() + 1]; });
    std::exclusive_scan(starts_.begin(), starts_.end(), starts_.begin(), 0U);
    targets_.resize(starts_.back());
    forEachEdge([&](Edge edge) { targets_[starts_[edge.from.index() + 1]++] = edge.to; });
  }

  Variable variableCount() const { return static_cast<Variable>(starts_.size() / 2 - 1); }
  AllLiterals literals() const { return AllLiterals(variableCount()); }

  std::span<const Literal> successors(Literal literal) const {
    return {targets_.data() + starts_[literal.index()],
            targets_.data() + starts_[literal.index() + 1]};
  }

  // A shortest path, both ends included, or no literals if there is none. Linear time.
  std::vector<Literal> path(Literal start, Literal goal) const;

 private:
  detail::Array<std::uint32_t> starts_;
  detail::Array<Literal> targets_;
};

// The graph with the edges that edgesOf(a, b) gives for each clause (a ∨ b).
template <class EdgesOf>
Graph graphOf(const Formula& formula, EdgesOf edgesOf) {
  return Graph(formula.variableCount(), [&](auto add) {
    for (const Clause clause : formula.clauses()) {
      if (clause.isEmpty()) continue;
      for (const Edge edge : edgesOf(clause.first, clause.second)) add(edge);
    }
  });
}

}  // namespace twosat::check
