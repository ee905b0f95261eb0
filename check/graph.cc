#include "check/graph.h"

#include <algorithm>
#include <optional>

namespace twosat::check {

std::vector<Literal> Graph::path(Literal start, Literal goal) const {
  std::vector<std::optional<Literal>> cameFrom(starts_.size());
  std::vector<Literal> queue{start};
  cameFrom[start.index()] = start;
  for (std::size_t i = 0; i < queue.size() && !cameFrom[goal.index()]; ++i) {
    for (const Literal next : successors(queue[i])) {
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
