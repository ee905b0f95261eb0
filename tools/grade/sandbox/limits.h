#pragma once

#include <cstddef>

namespace twosat::grade {

struct Limits {
  double seconds = 10;
  std::size_t memoryBytes = std::size_t{1} << 30;
  std::size_t outputBytes = std::size_t{64} << 20;  // for each file, and for all that is printed
  std::size_t stackBytes = std::size_t{8} << 20;

  bool operator==(const Limits&) const = default;
};

inline constexpr std::size_t kMaxProcesses = 32;

enum class Limit { kTime, kMemory, kOutput, kProcesses };

}  // namespace twosat::grade
