#include "fast/breadth_first.h"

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
      // Whether a literal is new is a coin toss, so it is always written and sometimes kept.
      __builtin_prefetch(&rows_.starts[next.index()]);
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

}  // namespace twosat::fast
