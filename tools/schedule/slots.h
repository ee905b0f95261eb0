// A slot is one period of one day, as a number, and Slots is a set of them.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace twosat::schedule {

inline constexpr int kMostDays = 14;
inline constexpr int kMostSlotsPerDay = 32;
inline constexpr int kSlotLimit = kMostDays * kMostSlotsPerDay;

// All three count from 0, and do not depend on the shape of the week.
constexpr int slotAt(int day, int period) { return day * kMostSlotsPerDay + period; }
constexpr int dayOf(int slot) { return slot / kMostSlotsPerDay; }
constexpr int periodOf(int slot) { return slot % kMostSlotsPerDay; }

class Slots {
 public:
  struct Iterator {
    const Slots* slots;
    int slot;
    int operator*() const { return slot; }
    void operator++() { slot = slots->firstFrom(slot + 1); }
    bool operator==(const Iterator&) const = default;
  };

  static Slots all() { return ~Slots(); }

  bool contains(int slot) const { return (days_[dayOf(slot)] >> periodOf(slot) & 1) != 0; }
  void insert(int slot) { days_[dayOf(slot)] |= 1U << periodOf(slot); }
  void erase(int slot) { days_[dayOf(slot)] &= ~(1U << periodOf(slot)); }
  // A bit for each period.
  std::uint32_t on(int day) const { return days_[day]; }

  bool empty() const { return *this == Slots(); }
  std::size_t size() const {
    std::size_t count = 0;
    for (const std::uint32_t day : days_) count += day == 0 ? 0 : std::popcount(day);
    return count;
  }
  int first() const { return firstFrom(0); }
  Iterator begin() const { return {this, first()}; }
  Iterator end() const { return {this, kSlotLimit}; }

  bool operator==(const Slots&) const = default;
  Slots operator~() const {
    Slots others;
    for (int day = 0; day < kMostDays; ++day) others.days_[day] = ~days_[day];
    return others;
  }
  Slots& operator|=(const Slots& more) {
    for (int day = 0; day < kMostDays; ++day) days_[day] |= more.days_[day];
    return *this;
  }
  friend Slots operator|(Slots a, const Slots& b) { return a |= b; }
  friend Slots operator&(const Slots& a, const Slots& b) { return ~(~a | ~b); }

 private:
  int firstFrom(int slot) const {
    for (; slot < kSlotLimit; slot = slotAt(dayOf(slot) + 1, 0)) {
      const std::uint32_t rest = days_[dayOf(slot)] >> periodOf(slot);
      if (rest != 0) return slot + std::countr_zero(rest);
    }
    return kSlotLimit;
  }

  std::array<std::uint32_t, kMostDays> days_{};
};

}  // namespace twosat::schedule
