// A school: what each teacher owes each cohort, and when each teacher is free.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace twosat::schedule {

inline constexpr int kDays = 5;
inline constexpr int kSlotsPerDay = 10;
inline constexpr int kSlots = kDays * kSlotsPerDay;
inline constexpr std::array kDayNames = {"Monday", "Tuesday", "Wednesday", "Thursday", "Friday"};

// Slot s of the week is slot s % 10 of day s / 10, counting from 0. A set of slots has bit s for
// it.
using Slots = std::uint64_t;
inline constexpr Slots kWholeWeek = (Slots{1} << kSlots) - 1;

constexpr Slots only(int slot) { return Slots{1} << slot; }
constexpr Slots wholeDay(int day) { return (only(kSlotsPerDay) - 1) << (day * kSlotsPerDay); }

inline std::vector<int> listOf(Slots slots) {
  std::vector<int> list;
  for (; slots != 0; slots &= slots - 1) list.push_back(std::countr_zero(slots));
  return list;
}

// "Mon 3"
inline std::string slotName(int slot) {
  return std::string(kDayNames.at(slot / kSlotsPerDay), 3) + ' ' +
         std::to_string(slot % kSlotsPerDay + 1);
}

// An entry of the matrix of hours that is not zero.
struct Duty {
  std::size_t teacher;
  std::size_t cohort;
  std::size_t hours;
};

struct School {
  std::vector<std::string> teachers;
  std::vector<std::string> cohorts;
  std::vector<Slots> free;  // by teacher
  std::vector<Duty> duties;
};

struct Lesson {
  std::size_t teacher;
  std::size_t cohort;
  int slot;
};

using Timetable = std::vector<Lesson>;

inline int daysUsed(const Timetable& timetable) {
  unsigned days = 0;
  for (const Lesson& lesson : timetable) days |= 1U << (lesson.slot / kSlotsPerDay);
  return std::popcount(days);
}

inline constexpr std::size_t kMaxSchoolBytes = std::size_t{256} << 20;

// Reads the JSON of docs/scheduling.md. Throws FileError with the line and the entry at fault.
School readSchool(std::string_view bytes, const std::string& fileName);

}  // namespace twosat::schedule
