#include "check/edge_lists.h"

#include <algorithm>
#include <optional>

namespace twosat::check {

EdgeLists::EdgeLists(Variable variableCount, std::span<const Edge> edges)
    : begins_(2 * std::size_t{variableCount} + 1, 0), targets_(edges.size()) {
  // Find where each list ends, then fill it from the back.
  for (const Edge edge : edges) ++begins_[edge.from.index()];
  for (std::size_t i = 1; i < begins_.size(); ++i) begins_[i] += begins_[i - 1];
  for (std::size_t i = edges.size(); i-- > 0;) {
    if (i >= 32) {
      __builtin_prefetch(&begins_[edges[i - 32].from.index()]);
      __builtin_prefetch(targets_.data() + begins_[edges[i - 16].from.index()]);
    }
    targets_[--begins_[edges[i].from.index()]] = edges[i].to;
  }
}

std::vector<Literal> EdgeLists::path(Literal start, Literal goal) const {
  std::vector<std::optional<Literal>> cameFrom(begins_.size());
  std::vector<Literal> queue{start};
  cameFrom[start.index()] = start;
  for (std::size_t i = 0; i < queue.size() && !cameFrom[goal.index()]; ++i) {
    for (const Literal next : from(queue[i])) {
      if (cameFrom[next.index()]) continue;
      cameFrom[next.index()] = queue[i];
      queue.push_back(next);
    }
  }
  if (!cameFrom[goal.index()]) return {};

  std::vector<Literal> literals{goal};
  while (literals.back() != start) literals.push_back(*cameFrom[literals.back().index()]);
  std::ranges::reverse(literals);
  return literals;
}

}  // namespace twosat::check
