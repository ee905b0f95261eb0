// Kosaraju's algorithm: strongly connected components in two depth-first searches. O(n + m).
// M. Sharir, "A strong-connectivity algorithm and its applications in data flow analysis",
// Computers & Mathematics with Applications 7(1), 1981.
//
// The first search follows the edges backwards. The literal it finishes last lies in a component
// that no edge leaves, so a forward search from there collects that component and nothing else.
// The same holds for the latest finisher among the rest, and so on.
#pragma once

#include "core/search.h"
#include "twosat/components.h"

namespace twosat {

template <class Observer>
class Kosaraju {
 public:
  Kosaraju(const ImplicationGraph& graph, Observer& observer)
      : graph_(graph),
        observer_(observer),
        visited_(graph.variableCount()),
        components_(graph.variableCount()) {}

  Components run() && {
    for (const Literal start : graph_.literals()) {
      if (visited_.contains(start)) continue;
      search(start, Direction::kBackward, [&](Literal literal) { finished_.push_back(literal); });
    }

    visited_ = detail::LiteralSet(graph_.variableCount());
    observer_.startedSecondSearch();
    for (auto start = finished_.rbegin(); start != finished_.rend(); ++start) {
      if (visited_.contains(*start)) continue;
      search(*start, Direction::kForward, [&](Literal literal) { components_.addMember(literal); });
      observer_.completed(components_.complete());
    }
    return std::move(components_);
  }

 private:
  enum class Direction { kForward, kBackward };

  template <class Finish>
  void search(Literal start, Direction direction, Finish finish) {
    // No transposed graph is needed: a → b is an edge exactly when ¬b → ¬a is, so going backwards
    // is going forwards among the negations.
    const auto mirror = [&](Literal a) { return direction == Direction::kBackward ? ~a : a; };
    const auto enter = [&](Literal literal) {
      visited_.insert(literal);
      path_.push_back({mirror(literal)});
      observer_.entered(literal, ++entered_);
    };

    enter(start);
    while (!path_.empty()) {
      const Literal current = mirror(path_.back().literal);
      const std::optional<Literal> next = path_.back().nextSuccessor(graph_);
      if (!next) {
        path_.pop_back();
        finish(current);
        observer_.left(current);
      } else if (visited_.contains(mirror(*next))) {
        observer_.sawEdge(current, mirror(*next));
      } else {
        enter(mirror(*next));
      }
    }
  }

  const ImplicationGraph& graph_;
  Observer& observer_;
  detail::LiteralSet visited_;
  detail::Array<Visit> path_;
  detail::Array<Literal> finished_;  // in the order the first search left them
  std::uint32_t entered_ = 0;
  Components components_;
};

}  // namespace twosat
