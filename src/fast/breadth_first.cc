#include "fast/breadth_first.h"

#include <algorithm>

namespace twosat::fast {

bool Closure::add(Literal start, AtConflict atConflict) {
  const std::uint64_t stopBit = atConflict == AtConflict::kStop ? 1 : 0;
  std::uint64_t* const words = set_.words().data();
  Literal* const queue = queue_.data();
  std::size_t head = size_;
  std::size_t size = size_;
  set_.insert(start);
  for (queue[size++] = start; head < size; ++head) {
    prefetchEdges(rows_, queue, head, size);
    for (const Literal next : rows_[queue[head].index()]) {
      const std::uint64_t word = words[next.index() / 64];
      if ((word >> (~next).index() % 64 & stopBit) != 0) {
        size_ = size;
        return false;
      }
      // Always written and sometimes kept: a branch here would be a coin toss.
      queue[size] = next;
      size += ~word >> next.index() % 64 & 1;
      words[next.index() / 64] = word | std::uint64_t{1} << next.index() % 64;
    }
  }
  size_ = size;
  return true;
}

void Closure::shrinkTo(std::size_t size) {
  while (size_ > size) set_.erase(queue_[--size_]);
}

std::optional<Literal> pivotNear(const ImplicationGraph& graph, Variable first,
                                 const detail::LiteralSet& excluded) {
  constexpr int kCandidates = 16;
  std::optional<Literal> best;
  std::size_t bestDegree = 0;
  int candidates = 0;
  for (Variable variable = first; variable < graph.variableCount() && candidates < kCandidates;
       ++variable) {
    const Literal x = Literal::positive(variable);
    if (excluded.containsEitherSign(x)) continue;
    ++candidates;
    const std::size_t degree = std::min(graph.successors(x).size(), graph.successors(~x).size());
    if (degree <= bestDegree) continue;
    best = x;
    bestDegree = degree;
  }
  return best;
}

}  // namespace twosat::fast
