// Splitting work between threads.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <span>

#include "twosat/tuning.h"

namespace twosat::fast {

unsigned threadCount(Tuning tuning);

// Runs work(0), ..., work(count - 1) side by side and waits for them. A part whose thread cannot be
// started runs on the caller's, so parts must not wait for one that has not begun. If parts throw,
// the exception of the lowest is passed on.
void inParallel(unsigned count, const std::function<void(unsigned)>& work);

// The part-th of `parts` nearly equal pieces.
template <class T>
std::span<T> slice(std::span<T> whole, unsigned part, unsigned parts) {
  const std::size_t begin = whole.size() * part / parts;
  return whole.subspan(begin, whole.size() * (part + 1) / parts - begin);
}

}  // namespace twosat::fast
