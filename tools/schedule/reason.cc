#include "tools/schedule/reason.h"

#include <algorithm>

#include "base/text.h"

namespace twosat::schedule {
namespace {

// Drops ever smaller runs of the items while the rest stays impossible.
template <class Item, class Test>
std::vector<Item> narrowDown(std::vector<Item> items, Clock::time_point deadline,
                             Test staysImpossible) {
  for (std::size_t run = items.size() / 2; run > 0; run /= 2) {
    for (std::size_t start = 0; start < items.size() && Clock::now() < deadline;) {
      std::vector<Item> rest = items;
      const auto at = [&](std::size_t i) {
        return rest.begin() + static_cast<std::ptrdiff_t>(std::min(i, items.size()));
      };
      rest.erase(at(start), at(start + run));
      if (staysImpossible(rest)) {
        items = std::move(rest);
      } else {
        start += run;
      }
    }
  }
  return items;
}

std::string listOf(const School& school, const std::vector<Duty>& duties,
                   std::size_t mostTeachers) {
  std::map<std::size_t, std::string> owed;
  for (const Duty& duty : duties) {
    std::string& text = owed[duty.teacher];
    text.append(text.empty() ? "" : ", ")
        .append(counted(duty.hours, "hour"))
        .append(" to ")
        .append(school.cohorts[duty.cohort]);
  }
  std::string text;
  auto entry = owed.begin();
  for (std::size_t shown = 0; shown < mostTeachers && entry != owed.end(); ++shown, ++entry) {
    const Slots free = school.free[entry->first];
    text += "  " + school.teachers[entry->first] + " owes " + entry->second +
            (free.empty() ? "; never free" : "; free " + school.week.describe(free)) + '\n';
  }
  if (entry != owed.end())
    text += "  ... and " + counted(owed.size() - mostTeachers, "more teacher") + '\n';
  return text;
}

// Other lessons have narrowed the task's slots if `narrowed`.
std::string describe(const Task& task, const Shortage& shortage, bool narrowed) {
  const School& school = task.school;
  const Duty& any = task.duties[shortage.group.front()];
  const Slots slots = task.slotsOf(shortage.group);
  const std::string hours = counted(task.hoursOf(shortage.group), "hour");
  const std::string room = counted(slots.size(), "slot") + (slots.empty() ? "" : ": ") +
                           school.week.describe(slots) + ".\n";
  const bool ofTeacher = shortage.party == &Duty::teacher;
  const std::string debt = ofTeacher ? school.teachers[any.teacher] + " owes " + hours
                                     : school.cohorts[any.cohort] + " is owed " + hours;
  if (narrowed) return debt + " for which the other lessons below leave only " + room;
  return debt +
         (ofTeacher ? ", but is free in " : " by teachers who between them are free in only ") +
         room;
}

}  // namespace

void findReason(const School& school, const ImpossibilityTest& isImpossible,
                Clock::time_point deadline, Plan& plan) {
  constexpr std::size_t kTeachersAsExamples = 6;
  constexpr std::size_t kTeachersAsProof = 40;
  deadline = std::min(deadline, Clock::now() + std::chrono::seconds(5));
  const Task whole(school, school.duties);
  if (const std::optional<Shortage> shortage = findShortage(whole)) {
    plan.conflict = whole.dutiesAt(shortage->group);
    plan.reason =
        describe(whole, *shortage, false) + listOf(school, *plan.conflict, kTeachersAsExamples);
    return;
  }

  std::vector<Duty>& conflict = plan.conflict.value();
  const auto propagates = [&](const std::vector<Duty>& duties) {
    Task task(school, duties);
    return propagate(task, deadline).has_value();
  };
  const bool byPropagation = plan.method == Method::kCounting && propagates(conflict);
  conflict = narrowDown(conflict, deadline, [&](const std::vector<Duty>& rest) {
    return byPropagation ? propagates(rest) : isImpossible({school, rest}, deadline);
  });
  Task narrowed(school, conflict);
  const std::optional<Shortage> shortage = propagate(narrowed, deadline + std::chrono::seconds(1));
  plan.reason =
      shortage
          ? describe(narrowed, *shortage, true)
          : "However these hours are placed, some teacher or cohort has two lessons at once.\n";
  plan.reason += listOf(school, conflict, kTeachersAsProof);
}

std::string explainConflict(const Plan& plan) {
  return "There is no timetable. " + plan.reason + "Method: " + nameOf(plan.method) + ".\n";
}

}  // namespace twosat::schedule
