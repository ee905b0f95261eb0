// One question for a solver: can these duties be placed within these slots?
#pragma once

#include <chrono>
#include <map>
#include <optional>

#include "tools/schedule/school.h"
#include "twosat/solve.h"

namespace twosat::schedule {

using Clock = std::chrono::steady_clock;

// Positions in Task::duties.
using Group = std::vector<std::size_t>;

struct Task {
  Task(const School& itsSchool, std::vector<Duty> itsDuties, const Slots& allowed = Slots::all())
      : school(itsSchool), duties(std::move(itsDuties)) {
    for (const Duty& duty : duties) slots.push_back(school.free[duty.teacher] & allowed);
  }

  const School& school;
  std::vector<Duty> duties;
  std::vector<Slots> slots;  // by duty: where its lessons may go

  std::size_t hoursOf(const Group& group) const {
    std::size_t hours = 0;
    for (const std::size_t duty : group) hours += duties[duty].hours;
    return hours;
  }
  Slots slotsOf(const Group& group) const {
    Slots any;
    for (const std::size_t duty : group) any |= slots[duty];
    return any;
  }

  template <class Positions>
  std::vector<Duty> dutiesAt(const Positions& positions) const {
    std::vector<Duty> chosen;
    chosen.reserve(positions.size());
    for (const std::size_t position : positions) chosen.push_back(duties[position]);
    return chosen;
  }

  // For each teacher or each cohort.
  std::vector<Group> groupedBy(Role role) const {
    std::vector<Group> groups((role == &Duty::teacher ? school.teachers : school.cohorts).size());
    for (std::size_t i = 0; i < duties.size(); ++i) groups[duties[i].*role].push_back(i);
    return groups;
  }
};

// Neither member is set if the solver ran out of time or effort.
struct Attempt {
  std::optional<Timetable> timetable;
  std::optional<std::vector<Duty>> conflict;  // duties that cannot all be placed
};

// Duties of one teacher or one cohort that have fewer slots between them than hours. A SAT solver
// needs exponential time to see this, so the solvers below expect it to be ruled out.
struct Shortage {
  Role role;
  Group group;
};

// The one with the fewest duties among those of each teacher and cohort.
std::optional<Shortage> findShortage(const Task& task);
// Takes from each duty the slots that other duties of its teacher or cohort are sure to fill, until
// nothing changes, the time is up, or that leaves a shortage.
std::optional<Shortage> propagate(Task& task, Clock::time_point deadline);

// Several cohorts that their teachers cannot serve at once, or several teachers with too few
// cohorts.
struct Bottleneck {
  Role role;
  std::vector<std::size_t> members;
  std::size_t capacity;  // the most lessons of theirs that fit
  std::optional<int> slot = {};
};

// Over the whole week.
std::optional<Bottleneck> findBottleneck(const Task& task, Role role);
// In one slot, among those who have no slot to spare. It has the smallest capacity of all such.
std::optional<Bottleneck> findBottleneckSlot(const Task& task);

// Whether no teacher has more than two slots.
bool isTwoSat(const Task& task);
// The random walk may leave it undecided.
Attempt solveByTwoSat(const Task& task, Algorithm algorithm);

struct Effort {
  int conflicts;
  Clock::time_point deadline;
};

// A timetable, or nothing. It never fails if all duties have the same slots and no shortage.
std::optional<Timetable> colourEdges(const Task& task, Effort effort);

// In a build without CaDiCaL, no attempt with it decides anything.
bool hasCadical();
Attempt solveByCadical(const Task& task, Effort effort);

}  // namespace twosat::schedule
