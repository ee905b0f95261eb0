#pragma once

#include <chrono>

#include "tools/sandbox/sandbox.h"

namespace twosat::sandbox {

// The kernel limits one process or one file. This watches the sums: all processes and files of a
// run together, and the time that they sleep.
class Watchdog {
 public:
  Watchdog(std::filesystem::path folder, const Limits& limits);

  std::optional<Limit> check(std::size_t bytesPrinted);

  // The run has gone on far longer than its limits explain: the machine is not letting it work.
  bool starved() const;

 private:
  using Clock = std::chrono::steady_clock;

  std::filesystem::path folder_;
  Limits limits_;
  std::size_t bytesAtStart_;
  Clock::time_point lastCensus_ = Clock::now();
  double secondsWatched_ = 0;
  double secondsUsed_ = 0;
  double secondsAsleep_ = 0;
};

}  // namespace twosat::sandbox
