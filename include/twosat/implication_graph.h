// The implication graph has a vertex for each literal and an edge a → b wherever a clause says
// "if a is true then b is true". It is skew-symmetric: with a → b it has ¬b → ¬a.
//
//   ImplicationGraph graph(formula);
//   for (Literal next : graph.successors(literal)) ...
#pragma once

#include <span>
#include <utility>

#include "twosat/detail/rows.h"
#include "twosat/formula.h"
#include "twosat/tuning.h"

namespace twosat {

// Calls edge(from, to) for each edge of a clause: (a ∨ b) gives ¬a → b and ¬b → a, and (a) gives
// ¬a → a.
template <class Edge>
void forEachImplication(Clause clause, Edge&& edge) {
  if (clause.isEmpty()) return;
  edge(~clause.first, clause.second);
  if (clause.first != clause.second) edge(~clause.second, clause.first);
}

class ImplicationGraph {
 public:
  // O(n + m) time and memory.
  explicit ImplicationGraph(const Formula& formula, Tuning tuning = {});

  Variable variableCount() const { return static_cast<Variable>(rows_.size() / 2); }
  std::size_t edgeCount() const { return rows_.values.size(); }
  AllLiterals literals() const { return AllLiterals(variableCount()); }

  // In clause order, each once. Throws std::out_of_range for a literal of another formula.
  std::span<const Literal> successors(Literal literal) const& {
    if (literal.index() >= rows_.size()) throw std::out_of_range("no such literal in the graph");
    return rows_[literal.index()];
  }
  detail::OwnedSpan<Literal> successors(Literal literal) const&& {
    return detail::OwnedSpan(successors(literal));
  }

  // For the accelerators; not part of the stable interface.
  explicit ImplicationGraph(detail::Rows<Literal> rows) : rows_(std::move(rows)) {}
  const detail::Rows<Literal>& rows() const { return rows_; }

 private:
  detail::Rows<Literal> rows_;
};

}  // namespace twosat
