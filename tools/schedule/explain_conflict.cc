#include <algorithm>
#include <map>

#include "base/text.h"
#include "tools/schedule/plan.h"

namespace twosat::schedule {
namespace {

std::string headline(const School& school, const std::vector<Duty>& duties) {
  std::size_t hours = 0;
  Slots slots;
  for (const Duty& duty : duties) {
    hours += duty.hours;
    slots |= school.free[duty.teacher];
  }
  const auto allSame = [&](std::size_t Duty::*party) {
    return std::ranges::all_of(duties,
                               [&](const Duty& duty) { return duty.*party == duties[0].*party; });
  };
  const auto room = slots.size();
  if (hours > room && allSame(&Duty::teacher)) {
    return school.teachers[duties[0].teacher] + " owes " + counted(hours, "hour") +
           ", but is free in " + counted(room, "slot") + '.';
  }
  if (hours > room && allSame(&Duty::cohort)) {
    return school.cohorts[duties[0].cohort] + " is owed " + counted(hours, "hour") +
           " by teachers who between them are free in only " + counted(room, "slot") + ": " +
           school.week.describe(slots) + '.';
  }
  return "However these hours are placed, some teacher or cohort has two lessons at once.";
}

}  // namespace

std::string explainConflict(const School& school, const Plan& plan) {
  constexpr std::size_t kTeachersShown = 25;
  std::map<std::size_t, std::string> owed;
  for (const Duty& duty : plan.conflict.value()) {
    std::string& text = owed[duty.teacher];
    text += (text.empty() ? "" : ", ") + counted(duty.hours, "hour") + " to " +
            school.cohorts[duty.cohort];
  }
  std::string text = "There is no timetable. " + headline(school, *plan.conflict) + '\n';
  auto entry = owed.begin();
  for (std::size_t shown = 0; shown < kTeachersShown && entry != owed.end(); ++shown, ++entry) {
    const Slots free = school.free[entry->first];
    text += "  " + school.teachers[entry->first] + " owes " + entry->second +
            (free.empty() ? "; never free" : "; free " + school.week.describe(free)) + '\n';
  }
  if (entry != owed.end())
    text += "  ... and " + counted(owed.size() - kTeachersShown, "more teacher") + '\n';
  return text + "Method: " + nameOf(plan.method) + ".\n";
}

}  // namespace twosat::schedule
