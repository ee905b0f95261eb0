#include "tools/schedule/plan.h"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <utility>

#include "tools/schedule/task.h"

namespace twosat::schedule {
namespace {

using namespace std::chrono_literals;

constexpr int kFirstEffort = 3000;  // conflicts

struct Answer {
  Attempt attempt;
  Method method;
};

Answer attempt(const Task& task, Effort effort) {
  if (std::optional<std::vector<Duty>> shortage = findShortage(task))
    return {{{}, std::move(shortage)}, Method::kCounting};
  if (isTwoSat(task)) return {solveByTwoSat(task), Method::kTwoSat};
  return {solveByCadical(task, effort), Method::kCadical};
}

// Every set of days as a set of slots, from the fewest days to the whole week.
std::vector<Slots> setsOfDays() {
  std::vector<Slots> sets{0};
  for (int day = 0; day < kDays; ++day) {
    for (std::size_t i = 0, count = sets.size(); i < count; ++i)
      sets.push_back(sets[i] | wholeDay(day));
  }
  std::ranges::stable_sort(sets, {}, [](Slots slots) { return std::popcount(slots); });
  return sets;
}

int daysIn(Slots days) { return std::popcount(days) / kSlotsPerDay; }

// CaDiCaL blames all duties. Drop ever smaller runs of them while the rest stays impossible.
std::vector<Duty> narrowDown(const School& school, std::vector<Duty> conflict,
                             Clock::time_point deadline) {
  deadline = std::min(deadline, Clock::now() + 5s);
  for (std::size_t run = conflict.size() / 2; run > 0; run /= 2) {
    for (std::size_t start = 0; start < conflict.size() && Clock::now() < deadline;) {
      Task rest{school, conflict};
      const auto at = [&](std::size_t i) {
        return rest.duties.begin() + static_cast<std::ptrdiff_t>(std::min(i, conflict.size()));
      };
      rest.duties.erase(at(start), at(start + run));
      if (attempt(rest, {kFirstEffort, deadline}).attempt.conflict) {
        conflict = std::move(rest.duties);
      } else {
        start += run;
      }
    }
  }
  return conflict;
}

// The sets of days that are still open take turns, with more effort each round, so that one hard
// set cannot keep an easy timetable from being found in time.
class DaySearch {
 public:
  DaySearch(const School& school, Clock::time_point deadline)
      : school_(school), deadline_(deadline), open_(setsOfDays()) {}

  Plan run() {
    // Counting may refute the whole week at once, and it gives the clearest reason.
    best_.conflict = findShortage({school_, school_.duties});
    if (best_.conflict) return best_;
    for (int effort = kFirstEffort; !open_.empty() && Clock::now() < deadline_;
         effort = 4 * std::min(effort, std::numeric_limits<int>::max() / 4)) {
      for (const Slots days : std::vector(open_)) {
        if (std::ranges::find(open_, days) == open_.end()) continue;
        const bool decided = tryDays(days, effort);
        // Once the search proves hard, secure some timetable before looking for the best.
        if (!decided && !best_.timetable && days != kWholeWeek &&
            std::exchange(wholeWeekEffort_, effort) != effort) {
          tryDays(kWholeWeek, effort);
        }
      }
      if (!open_.empty() && !hasCadical()) {
        throw std::runtime_error(
            "this school is more than a 2-SAT problem and needs CaDiCaL, which this twosat was "
            "built without: install the package libcadical-dev (with Homebrew, cadical) and run "
            "make again");
      }
    }
    best_.fewestDaysProven = best_.timetable && open_.empty();
    return best_;
  }

 private:
  bool tryDays(Slots days, int effort) {
    auto [result, method] = attempt({school_, school_.duties, days}, {effort, deadline_});
    if (result.timetable) {
      const int used = daysUsed(*result.timetable);
      std::erase_if(open_, [&](Slots other) { return daysIn(other) >= used; });
      best_ = {std::move(result.timetable), false, {}, method};
      return true;
    }
    if (!result.conflict) return false;
    std::erase_if(open_, [&](Slots other) { return (other & ~days) == 0; });
    if (days == kWholeWeek) best_ = {{}, false, std::move(result.conflict), method};
    return true;
  }

  const School& school_;
  Clock::time_point deadline_;
  std::vector<Slots> open_;  // neither refuted nor beaten
  int wholeWeekEffort_ = 0;
  Plan best_;
};

}  // namespace

Plan plan(const School& school, double timeoutSeconds) {
  const auto deadline = Clock::now() + std::chrono::duration_cast<Clock::duration>(
                                           std::chrono::duration<double>(timeoutSeconds));
  Plan result = DaySearch(school, deadline).run();
  if (result.conflict && result.method == Method::kCadical)
    result.conflict = narrowDown(school, *result.conflict, deadline);
  if (result.timetable) {
    std::ranges::sort(*result.timetable, {},
                      [](const Lesson& lesson) { return std::pair(lesson.slot, lesson.cohort); });
  }
  return result;
}

std::string nameOf(Method method) {
  constexpr std::array kNames = {"matching", "2-SAT", "CaDiCaL"};
  return kNames.at(static_cast<std::size_t>(method));
}

}  // namespace twosat::schedule
