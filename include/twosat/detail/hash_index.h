// Finds entries of a list by their hash. Not part of the stable interface.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include "twosat/detail/array.h"
#include "twosat/detail/reset_on_move.h"

namespace twosat::detail {

// One flat array with open addressing. With millions of names, the nodes of std::unordered_map
// would cost several times as long to allocate, to visit and to free.
class HashIndex {
 public:
  // The position that was inserted with this hash and for which matches(position) holds.
  template <class Matches>
  std::optional<std::uint32_t> find(std::size_t hash, Matches matches) const {
    if (slots_.empty()) return std::nullopt;
    const std::uint32_t key = mixed(hash);
    for (std::size_t at = home(key); slots_[at].position != kFree; at = after(at)) {
      if (slots_[at].key == key && matches(slots_[at].position)) return slots_[at].position;
    }
    return std::nullopt;
  }

  // A hint that this hash will soon be looked for.
  void prefetch(std::size_t hash) const { __builtin_prefetch(slots_.data() + home(mixed(hash))); }

  void insert(std::size_t hash, std::size_t position) {
    if (2 * (count_ + 1) > slots_.size()) {
      for (const Slot slot :
           std::exchange(slots_, Array<Slot>(2 * slots_.size() + 16, {0, kFree}))) {
        if (slot.position != kFree) place(slot);
      }
    }
    place({mixed(hash), static_cast<std::uint32_t>(position)});
    ++count_;
  }

 private:
  static constexpr std::uint32_t kFree = ~std::uint32_t{0};

  struct Slot {
    std::uint32_t key;
    std::uint32_t position;
  };

  static std::uint32_t mixed(std::uint64_t hash) { return hash * 0x9E3779B97F4A7C15 >> 32; }

  // Slots are in the order of their keys, so growing moves through both arrays from end to end.
  std::size_t home(std::uint64_t key) const { return key * slots_.size() >> 32; }
  std::size_t after(std::size_t at) const { return at + 1 == slots_.size() ? 0 : at + 1; }

  void place(Slot slot) {
    std::size_t at = home(slot.key);
    while (slots_[at].position != kFree) at = after(at);
    slots_[at] = slot;
  }

  Array<Slot> slots_;
  ResetOnMove<std::size_t> count_;
};

}  // namespace twosat::detail
