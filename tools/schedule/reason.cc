#include "tools/schedule/reason.h"

#include <algorithm>
#include <set>

#include "base/strings.h"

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
  const bool ofTeacher = shortage.role == &Duty::teacher;
  const std::string debt = ofTeacher ? school.teachers[any.teacher] + " owes " + hours
                                     : school.cohorts[any.cohort] + " is owed " + hours;
  if (narrowed) return debt + " for which the other lessons below leave only " + room;
  return debt +
         (ofTeacher ? ", but is free in " : " by teachers who between them are free in only ") +
         room;
}

std::vector<Duty> dutiesOf(const School& school, Role role,
                           const std::vector<std::size_t>& members) {
  std::vector<Duty> duties = school.duties;
  std::erase_if(duties,
                [&](const Duty& duty) { return !std::ranges::binary_search(members, duty.*role); });
  return duties;
}

// "  Cohorts: 7A, 7B\n"
std::string namesOf(const School& school, Role role, const std::set<std::size_t>& members) {
  std::string text = role == &Duty::teacher ? "  Teachers" : "  Cohorts";
  for (const std::size_t member : members)
    text.append(member == *members.begin() ? ": " : ", ")
        .append((role == &Duty::teacher ? school.teachers : school.cohorts)[member]);
  return text + '\n';
}

std::string describe(const School& school, const Bottleneck& bottleneck) {
  const bool ofCohorts = bottleneck.role == &Duty::cohort;
  const Role other = ofCohorts ? &Duty::teacher : &Duty::cohort;
  const std::string crowd = counted(bottleneck.members.size(), ofCohorts ? "cohort" : "teacher");
  const std::string otherNoun = ofCohorts ? "teacher" : "cohort";
  const std::string names =
      namesOf(school, bottleneck.role, {bottleneck.members.begin(), bottleneck.members.end()});
  std::size_t hours = 0;
  std::map<int, std::set<std::size_t>> othersIn;
  for (const Duty& duty : dutiesOf(school, bottleneck.role, bottleneck.members)) {
    hours += duty.hours;
    for (const int slot : school.free[duty.teacher]) othersIn[slot].insert(duty.*other);
  }
  if (bottleneck.slot) {
    const std::set<std::size_t>& others = othersIn[*bottleneck.slot];
    return school.week.name(*bottleneck.slot) + " has " + counted(others.size(), otherNoun) +
           " for " + crowd + " with no slot to spare.\n" + names + namesOf(school, other, others);
  }
  Slots thin;
  for (const int slot : school.week.whole()) {
    if (othersIn[slot].size() < bottleneck.members.size()) thin.insert(slot);
  }
  return crowd + (ofCohorts ? " are owed " : " owe ") + counted(hours, "hour") + ", but with no " +
         otherNoun + " in two lessons at once, the week has room for only " +
         std::to_string(bottleneck.capacity) + ".\n" + names +
         (thin.empty() ? ""
                       : "  They have fewer than " + counted(bottleneck.members.size(), otherNoun) +
                             " in " + school.week.describe(thin) + '\n');
}

std::optional<Bottleneck> smallestBottleneck(const Task& whole, Clock::time_point deadline) {
  for (const Role role : {&Duty::cohort, &Duty::teacher}) {
    const auto among = [&](const std::vector<std::size_t>& members) {
      return findBottleneck({whole.school, dutiesOf(whole.school, role, members)}, role);
    };
    if (const std::optional<Bottleneck> bottleneck = findBottleneck(whole, role))
      return among(narrowDown(bottleneck->members, deadline, among));
  }
  return std::nullopt;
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
  // A few duties are reason enough, and forced lessons say more than a sum over the week.
  if (conflict.size() > kTeachersAsExamples) {
    std::optional<Bottleneck> bottleneck = findBottleneckSlot(whole);
    if (!bottleneck && !byPropagation) bottleneck = smallestBottleneck(whole, deadline);
    if (bottleneck) {
      conflict = dutiesOf(school, bottleneck->role, bottleneck->members);
      plan.reason = describe(school, *bottleneck);
      return;
    }
  }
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
