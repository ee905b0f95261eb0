#pragma once

#include <cstddef>

namespace twosat::sandbox {

struct Limits {
  double seconds = 10;  // of processor time, which a busy machine does not stretch
  std::size_t memoryBytes = std::size_t{1} << 30;
  std::size_t outputBytes = std::size_t{64} << 20;  // for each file, and for all that is printed
  std::size_t stackBytes = std::size_t{8} << 20;
  // The sanitizers reserve terabytes of addresses. The watchdog still limits what is really used.
  bool limitsAddresses = true;
  std::size_t threads = 64;
  bool mayRaiseItsStack = false;

  // Runtimes such as Java's and Go's reserve gigabytes of addresses, and start threads of their
  // own.
  Limits forAnyLanguage() const {
    Limits roomy = *this;
    roomy.limitsAddresses = false;
    roomy.threads = 512;
    return roomy;
  }

  // How long a program may sleep or wait, in all.
  double waitingSeconds() const { return 3 * seconds; }
  // A right answer takes at most about 10 bytes for each literal and edge. This allows double.
  void makeRoomFor(std::size_t variablesAndClauses) { outputBytes += 40 * variablesAndClauses; }
  bool operator==(const Limits&) const = default;
};

inline constexpr std::size_t kMaxProcesses = 32;

enum class Limit { kTime, kWaiting, kMemory, kOutput, kProcesses };

}  // namespace twosat::sandbox
