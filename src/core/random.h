#pragma once

#include <cstdint>
#include <utility>

namespace twosat {

// SplitMix64 (Steele, Lea and Flood, 2014). The standard library's distributions and its shuffle
// differ between platforms, and a seed must mean the same everywhere.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15;
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9;
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB;
    return mixed ^ mixed >> 31;
  }

  bool coin() { return next() >> 63 != 0; }

  // One of 0, ..., bound - 1 for a bound below 2^32: the top of the product next() × bound.
  std::uint32_t below(std::uint64_t bound) {
    const std::uint64_t word = next();
    return static_cast<std::uint32_t>(
        ((word >> 32) * bound + ((word & 0xFFFFFFFF) * bound >> 32)) >> 32);
  }

  template <class Items>
  void shuffle(Items& items) {
    for (std::size_t size = items.size(); size > 1; --size)
      std::swap(items[size - 1], items[below(size)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace twosat
