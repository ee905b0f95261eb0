// Tarjan's algorithm: strongly connected components in one depth-first search. O(n + m).
// R. E. Tarjan, "Depth-first search and linear graph algorithms", SIAM J. Comput. 1(2), 1972.
//
// A literal's index says when the search entered it, and the edge that it came by is a tree edge.
// Its low-link is the smallest index on the stack that it reaches by tree edges and then at most
// one other edge. If the two are equal when the search leaves a literal, nothing leads back above
// it, so it and all that was stacked after it form a component.
#pragma once

#include <algorithm>

#include "core/search.h"
#include "twosat/components.h"

namespace twosat {

template <class Observer>
class Tarjan {
 public:
  Tarjan(const ImplicationGraph& graph, Observer& observer)
      : graph_(graph),
        observer_(observer),
        state_(graph.variableCount(), State{}),
        components_(graph.variableCount()) {}

  Components run() && {
    for (const Literal start : graph_.literals()) {
      if (state_[start].index == kUnvisited) enter(start);
      searchDepthFirst(
          graph_, path_, [&](Literal from, Literal to) { follow(from, to); },
          [&](Literal literal) { leave(literal); });
    }
    return std::move(components_);
  }

 private:
  static constexpr std::uint32_t kUnvisited = 0;

  struct State {
    std::uint32_t index = kUnvisited;
    std::uint32_t lowLink = 0;
    bool onStack = false;
  };

  void enter(Literal literal) {
    ++entered_;
    state_[literal] = {.index = entered_, .lowLink = entered_, .onStack = true};
    stack_.push_back(literal);
    path_.push_back({literal});
    observer_.entered(literal, entered_);
  }

  void follow(Literal from, Literal to) {
    if (state_[to].index == kUnvisited) {
      enter(to);
    } else if (state_[to].onStack) {
      lowerLowLink(from, to, state_[to].index);
    } else {
      observer_.sawEdge(from, to);  // Its component is finished, so no path leads back from there.
    }
  }

  void leave(Literal literal) {
    observer_.left(literal);
    if (state_[literal].lowLink == state_[literal].index) {
      popComponent(literal);
    } else {
      // The child's paths are the parent's too, with one more tree edge in front.
      lowerLowLink(path_.back().literal, literal, state_[literal].lowLink);
    }
  }

  void lowerLowLink(Literal literal, Literal via, std::uint32_t reached) {
    state_[literal].lowLink = std::min(state_[literal].lowLink, reached);
    observer_.updatedLowLink(literal, via, state_[literal].lowLink);
  }

  void popComponent(Literal root) {
    while (state_[root].onStack) {
      state_[stack_.back()].onStack = false;
      components_.addMember(stack_.back());
      stack_.pop_back();
    }
    observer_.completed(components_.complete());
  }

  const ImplicationGraph& graph_;
  Observer& observer_;
  detail::LiteralMap<State> state_;
  detail::Array<Visit> path_;     // from the start literal down to the current one
  detail::Array<Literal> stack_;  // entered, and not yet in a component
  std::uint32_t entered_ = 0;
  Components components_;
};

}  // namespace twosat
