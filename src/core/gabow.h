// The path-based algorithm: strongly connected components with two stacks and no low-links.
// O(n + m). H. N. Gabow, "Path-based depth-first search for strong and biconnected components",
// Information Processing Letters 74, 2000.
//
// The stack is cut into groups that are known to be strongly connected, and a second stack holds
// the first literal of each: its root. An edge back into an earlier group closes a cycle, which
// merges all groups from there on. A group whose root is left can grow no more: it is a component.
#pragma once

#include "core/search.h"
#include "twosat/components.h"

namespace twosat {

template <class Observer>
class Gabow {
 public:
  Gabow(const ImplicationGraph& graph, Observer& observer)
      : graph_(graph),
        observer_(observer),
        index_(graph.variableCount(), kUnvisited),
        components_(graph.variableCount()) {}

  Components run() && {
    for (const Literal start : graph_.literals()) {
      if (index_[start] == kUnvisited) enter(start);
      searchDepthFirst(
          graph_, path_, [&](Literal from, Literal to) { follow(from, to); },
          [&](Literal literal) { leave(literal); });
    }
    return std::move(components_);
  }

 private:
  static constexpr std::uint32_t kUnvisited = 0;

  void enter(Literal literal) {
    index_[literal] = ++entered_;
    stack_.push_back(literal);
    roots_.push_back(literal);
    path_.push_back({literal});
    observer_.entered(literal, entered_);
  }

  void follow(Literal from, Literal to) {
    if (index_[to] == kUnvisited) return enter(to);
    while (!isFinished(to) && index_[roots_.back()] > index_[to]) {
      observer_.merged(roots_.back());
      roots_.pop_back();
    }
    observer_.sawEdge(from, to);
  }

  void leave(Literal literal) {
    observer_.left(literal);
    if (roots_.back() != literal) return;
    roots_.pop_back();
    while (!isFinished(literal)) {
      components_.addMember(stack_.back());
      stack_.pop_back();
    }
    observer_.completed(components_.complete());
  }

  bool isFinished(Literal literal) const { return components_.of(literal) != Components::kNone; }

  const ImplicationGraph& graph_;
  Observer& observer_;
  detail::LiteralMap<std::uint32_t> index_;
  detail::Array<Visit> path_;     // from the start literal down to the current one
  detail::Array<Literal> stack_;  // entered, and not yet in a component
  detail::Array<Literal> roots_;  // where each group on the stack begins
  std::uint32_t entered_ = 0;
  Components components_;
};

}  // namespace twosat
