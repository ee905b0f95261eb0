// The shape of a school's week, and the notation for its slots: "Mon 1-3, Tue-Thu; Fri 2".
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/bad_entry.h"
#include "tools/schedule/slots.h"

namespace twosat::schedule {

using support::BadEntry;

// Monday, Tuesday, ... for up to seven, and otherwise Day1, Day2, ...
std::vector<std::string> usualDays(int count);

// Some days, and on each the periods from `first` to `last`, counted from 1.
struct Span {
  std::vector<int> days;
  int first = 1;
  int last = 0;  // 0 for the end of the day
};

struct Week {
  std::vector<std::string> days = usualDays(5);
  int slotsPerDay = 10;

  int dayCount() const { return static_cast<int>(days.size()); }
  Slots slotsOf(const Span& span) const;
  Slots wholeDay(int day) const { return slotsOf({{day}}); }
  Slots whole() const;

  // "Mon 3"
  std::string name(int slot) const;
  // "Mon 1-4, Tue 2", which parse() reads back.
  std::string describe(const Slots& slots) const;
  // "5 days of 10 slots"
  std::string shape() const;
  // Throws BadEntry, also for a day or a slot that the week lacks.
  std::vector<Span> parse(std::string_view text) const;
};

}  // namespace twosat::schedule
