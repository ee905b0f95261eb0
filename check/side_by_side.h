#pragma once

#include "fast/parallel.h"

namespace twosat::check {

// Runs work(0) and work(1): on two threads, if there are enough clauses or literals to pay for one.
inline void sideBySide(std::size_t size, const std::function<void(unsigned)>& work) {
  if (size >= Tuning().threshold) return fast::inParallel(2, work);
  work(0);
  work(1);
}

}  // namespace twosat::check
