// Kosaraju's algorithm: strongly connected components in two depth-first searches. O(n + m).
// M. Sharir, "A strong-connectivity algorithm and its applications in data flow analysis",
// Computers & Mathematics with Applications 7(1), 1981.
//
// The literal that the first search finishes last lies in a component that no edge enters. So a
// second search from there, against the edges, collects that component and nothing else. The same
// holds for the latest finisher among the rest, and so on.
#pragma once

#include "core/search.h"
#include "twosat/components.h"

namespace twosat {

template <class Observer>
class Kosaraju {
 public:
  Kosaraju(const ImplicationGraph& graph, Observer& observer)
      : graph_(graph), observer_(observer), visited_(graph.variableCount()) {}

  Components run() && {
    detail::Array<Literal> finished;
    for (const Literal start : graph_.literals()) {
      if (!visited_.contains(start)) search(start, Direction::kForward, finished);
    }

    visited_ = detail::LiteralSet(graph_.variableCount());
    observer_.startedSecondSearch();
    detail::Rows<Literal> found;
    for (auto start = finished.rbegin(); start != finished.rend(); ++start) {
      if (visited_.contains(*start)) continue;
      search(*start, Direction::kBackward, found.values);
      found.endRow();
      observer_.completed(found[found.size() - 1]);
    }

    // They were found in topological order, and Components counts from the other end.
    Components components(graph_.variableCount());
    for (std::size_t i = found.size(); i-- > 0;) {
      for (const Literal member : found[i]) components.addMember(member);
      components.complete();
    }
    return components;
  }

 private:
  enum class Direction { kForward, kBackward };

  // Appends each literal to `finished` as the search leaves it.
  void search(Literal start, Direction direction, detail::Array<Literal>& finished) {
    // No transposed graph is needed: a → b is an edge exactly when ¬b → ¬a is, so going backwards
    // is going forwards among the negations.
    const auto mirror = [&](Literal a) { return direction == Direction::kBackward ? ~a : a; };
    const auto enter = [&](Literal literal) {
      visited_.insert(literal);
      path_.push_back({mirror(literal)});
      observer_.entered(literal, ++entered_);
    };
    const auto follow = [&](Literal from, Literal to) {
      if (!visited_.contains(mirror(to))) return enter(mirror(to));
      observer_.sawEdge(mirror(from), mirror(to));
    };
    const auto leave = [&](Literal literal) {
      finished.push_back(mirror(literal));
      observer_.left(mirror(literal));
    };

    enter(start);
    searchDepthFirst(graph_, path_, follow, leave);
  }

  const ImplicationGraph& graph_;
  Observer& observer_;
  detail::LiteralSet visited_;
  detail::Array<Visit> path_;
  std::uint32_t entered_ = 0;
};

}  // namespace twosat
