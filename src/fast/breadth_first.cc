#include "fast/breadth_first.h"

#include <algorithm>
#include <type_traits>

namespace twosat::fast {

bool Closure::add(Literal start, AtConflict atConflict) {
  const std::uint64_t stopBit = atConflict == AtConflict::kStop ? 1 : 0;
  const std::uint32_t* const starts = rows_.starts.data();
  const Literal* const targets = rows_.values.data();
  std::uint64_t* const words = set_.words().data();
  Literal* const queue = queue_.data();
  std::size_t head = size_;
  std::size_t size = size_;

  // Returns false at a conflict.
  const auto expand = [&](std::uint32_t from, auto branches) {
    for (const Literal next : std::span(targets + starts[from], targets + starts[from + 1])) {
      const std::uint64_t word = words[next.index() / 64];
      const std::uint64_t isNew = ~word >> next.index() % 64 & 1;
      if (branches && isNew == 0) continue;
      if ((word >> (~next).index() % 64 & stopBit) != 0) return false;
      if (branches) __builtin_prefetch(starts + next.index());
      queue[size] = next;
      size += isNew;
      words[next.index() / 64] = word | std::uint64_t{1} << next.index() % 64;
    }
    return true;
  };

  set_.insert(start);
  bool consistent = true;
  std::size_t sortedEnd = 0;
  for (queue[size++] = start; consistent && head < size; ++head) {
    constexpr std::size_t kWide = 64;
    constexpr std::uint32_t kNear = 1U << 14;
    // A long queue is worth sorting, so that its edges are read in the order in which they lie.
    if (head >= sortedEnd && size - head > set_.words().size()) {
      sort({queue + head, queue + size});
      sortedEnd = size;
    }
    const std::uint32_t from = queue[head].index();
    // In a wide search of a scattered graph, whether a literal is new is a coin toss. A branch on
    // that would cost more than to write the literal always, and to keep it sometimes.
    if (size - head >= kWide && (head < sortedEnd || (from ^ queue[head + 1].index()) >= kNear)) {
      prefetchEdges(rows_, queue, head, size);
      consistent = expand(from, std::false_type());
    } else {
      __builtin_prefetch(targets +
                         starts[queue[head + std::min<std::size_t>((size - head) / 2, 8)].index()]);
      consistent = expand(from, std::true_type());
    }
  }
  size_ = size;
  return consistent;
}

void Closure::sort(std::span<Literal> literals) const {
  detail::LiteralSet marked(static_cast<Variable>(rows_.size() / 2));
  for (const Literal literal : literals) marked.insert(literal);
  Literal* next = literals.data();
  marked.forEach([&](Literal literal) { *next++ = literal; });
}

void Closure::shrinkTo(std::size_t size) {
  while (size_ > size) set_.erase(queue_[--size_]);
}

}  // namespace twosat::fast
