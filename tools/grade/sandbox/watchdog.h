#pragma once

#include <chrono>

#include "tools/grade/sandbox/sandbox.h"

namespace twosat::grade {

// The kernel limits one process or one file. This watches the sums: the time on the clock, and all
// processes and files of a run together.
class Watchdog {
 public:
  Watchdog(std::filesystem::path folder, const Limits& limits);

  std::optional<Limit> check(std::size_t bytesPrinted);

 private:
  using Clock = std::chrono::steady_clock;

  std::filesystem::path folder_;
  Limits limits_;
  std::size_t bytesAtStart_;
  Clock::time_point started_ = Clock::now();
  Clock::time_point lastCensus_ = started_;
};

}  // namespace twosat::grade
