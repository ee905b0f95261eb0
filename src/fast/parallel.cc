#include "fast/parallel.h"

#include <exception>
#include <thread>
#include <vector>

namespace twosat::fast {

unsigned threadCount(Tuning tuning) {
  // The work is bound by memory, so more threads than this would only wait for each other.
  constexpr unsigned kMostByDefault = 8;
  constexpr unsigned kMost = 256;
  if (tuning.threads != 0) return std::min(tuning.threads, kMost);
  return std::clamp(std::thread::hardware_concurrency(), 1U, kMostByDefault);
}

void inParallel(unsigned count, const std::function<void(unsigned)>& work) {
  std::vector<std::exception_ptr> failures(count);
  const auto attempt = [&](unsigned part) {
    try {
      work(part);
    } catch (...) {
      failures[part] = std::current_exception();
    }
  };

  std::vector<std::thread> threads;
  threads.reserve(count);
  for (unsigned part = 1; part < count; ++part) {
    try {
      threads.emplace_back(attempt, part);
    } catch (const std::exception&) {
      attempt(part);
    }
  }
  attempt(0);
  for (std::thread& thread : threads) thread.join();
  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace twosat::fast
