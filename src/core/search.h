// What the three component searches share.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "twosat/implication_graph.h"

namespace twosat {

// One level of a depth-first search. A stack of these replaces recursion, whose depth the input
// would control: a chain of a million implications overflows the call stack.
struct Visit {
  Literal literal;
  std::uint32_t edgesFollowed = 0;

  std::optional<Literal> nextSuccessor(const ImplicationGraph& graph) {
    const std::span<const Literal> successors = graph.successors(literal);
    if (edgesFollowed == successors.size()) return std::nullopt;
    return successors[edgesFollowed++];
  }
};

// Searches on from the end of the path, until the path is empty. follow(from, to) is called for
// each edge, and goes deeper by adding a Visit. leave(literal) is called when a literal has no edge
// left, and has been taken off the path.
template <class Follow, class Leave>
void searchDepthFirst(const ImplicationGraph& graph, detail::Array<Visit>& path, Follow follow,
                      Leave leave) {
  while (!path.empty()) {
    const Literal current = path.back().literal;
    if (const std::optional<Literal> next = path.back().nextSuccessor(graph)) {
      follow(current, *next);
    } else {
      path.pop_back();
      leave(current);
    }
  }
}

// Each search reports its steps to an observer; `twosat explain` builds its lesson from them. This
// one ignores them all, so the calls compile to nothing.
struct NoObserver {
  void entered(Literal /*literal*/, std::uint32_t /*index*/) {}
  // An edge to a literal that was entered before.
  void sawEdge(Literal /*from*/, Literal /*to*/) {}
  void left(Literal /*literal*/) {}
  void completed(std::span<const Literal> /*members*/) {}

  // Tarjan: `literal` has compared its low-link with that of a child, or with the index of `via`.
  void updatedLowLink(Literal /*literal*/, Literal /*via*/, std::uint32_t /*lowLink*/) {}
  // Gabow: `root` no longer starts a component of its own.
  void merged(Literal /*root*/) {}
  // Kosaraju: the first search is over.
  void startedSecondSearch() {}
};

}  // namespace twosat
