#include "tools/schedule/plan.h"

#include <algorithm>
#include <limits>
#include <set>
#include <stdexcept>
#include <utility>

#include "tools/schedule/reason.h"

namespace twosat::schedule {
namespace {

constexpr int kFirstEffort = 3000;  // conflicts

struct Answer {
  Attempt attempt;
  Method method;
};

Answer attempt(Task task, Effort effort, Algorithm algorithm = Algorithm::kTarjan) {
  if (findShortage(task)) return {{{}, task.duties}, Method::kCounting};
  if (isTwoSat(task)) return {solveByTwoSat(task, algorithm), Method::kTwoSat};
  if (propagate(task, effort.deadline)) return {{{}, task.duties}, Method::kCounting};
  if (std::optional<Timetable> timetable = colourEdges(task, effort))
    return {{std::move(timetable), {}}, Method::kColouring};
  if (Clock::now() >= effort.deadline) return {};
  if (findBottleneck(task, &Duty::cohort) || findBottleneck(task, &Duty::teacher))
    return {{{}, task.duties}, Method::kCounting};
  return {solveByCadical(task, effort), Method::kCadical};
}

// A bit for each day.
using Days = unsigned;

// From the fewest days to the whole week. Days on which everyone has the same slots can stand for
// each other, so of those only the earliest are taken.
std::vector<Days> setsOfDays(const School& school) {
  std::vector<Days> sets{0};
  for (int day = 0; day < school.week.dayCount(); ++day) {
    Days twins = 0;
    for (int earlier = 0; earlier < day; ++earlier) {
      const auto alike = [&](const Slots& free) { return free.on(earlier) == free.on(day); };
      if (std::ranges::all_of(school.free, alike)) twins |= 1U << earlier;
    }
    for (std::size_t i = 0, count = sets.size(); i < count; ++i) {
      if ((sets[i] & twins) == twins) sets.push_back(sets[i] | 1U << day);
    }
  }
  std::ranges::stable_sort(sets, {}, [](Days days) { return std::popcount(days); });
  return sets;
}

// The sets of days that are still open take turns, with more effort each round, so that one hard
// set cannot keep an easy timetable from being found in time.
class DaySearch {
 public:
  DaySearch(const School& school, Algorithm algorithm, Clock::time_point deadline)
      : school_(school),
        algorithm_(algorithm),
        deadline_(deadline),
        open_(setsOfDays(school)),
        wholeWeek_(open_.back()) {}

  Plan run() {
    for (int effort = kFirstEffort; !open_.empty() && Clock::now() < deadline_;
         effort = 4 * std::min(effort, std::numeric_limits<int>::max() / 4)) {
      // The whole week goes first: it secures some timetable, or refutes every set at once.
      if (!best_.timetable) tryDays(wholeWeek_, effort);
      if (best_.conflict) break;
      std::vector<Days> undecided;
      for (const Days days : open_) {
        if (!isBeaten(days) && (days == wholeWeek_ || !tryDays(days, effort)))
          undecided.push_back(days);
      }
      open_ = std::move(undecided);
      std::erase_if(open_, [&](Days days) { return isBeaten(days) || givenUp_.contains(days); });
      if (!open_.empty() && !hasCadical() && Clock::now() < deadline_) {
        throw std::runtime_error(
            "this school is hard enough to need CaDiCaL, which this twosat was "
            "built without: install the package libcadical-dev (with Homebrew, cadical) and run "
            "make again");
      }
    }
    std::erase_if(givenUp_, [&](Days days) { return isBeaten(days); });
    if (open_.empty() && !givenUp_.empty()) best_.doubt = "the random walk gave up";
    best_.fewestDaysProven = best_.timetable && open_.empty() && givenUp_.empty();
    return best_;
  }

 private:
  bool isBeaten(Days days) const { return best_.timetable && std::popcount(days) >= daysOfBest_; }

  // Returns whether that has decided them.
  bool tryDays(Days days, int effort) {
    if (Clock::now() >= deadline_) return false;
    Slots allowed;
    for (int day = 0; day < school_.week.dayCount(); ++day) {
      if ((days >> day & 1) != 0) allowed |= school_.week.wholeDay(day);
    }
    auto [result, method] =
        attempt({school_, school_.duties, allowed}, {effort, deadline_}, algorithm_);
    const bool decided = result.timetable || result.conflict;
    if (result.timetable) daysOfBest_ = daysUsed(*result.timetable);
    if (result.timetable || days == wholeWeek_)
      best_ = {std::move(result.timetable), false, std::move(result.conflict), method};
    if (!decided && method == Method::kTwoSat) givenUp_.insert(days);
    return decided;
  }

  const School& school_;
  Algorithm algorithm_;
  Clock::time_point deadline_;
  std::vector<Days> open_;  // neither refuted nor beaten
  std::set<Days> givenUp_;  // by the random walk, which would only do the same again
  Days wholeWeek_;
  Plan best_;
  int daysOfBest_ = 0;
};

}  // namespace

Plan plan(const School& school, double timeoutSeconds, Algorithm algorithm) {
  const auto deadline = Clock::now() + std::chrono::duration_cast<Clock::duration>(
                                           std::chrono::duration<double>(timeoutSeconds));
  Plan result = DaySearch(school, algorithm, deadline).run();
  if (result.conflict) {
    const auto isImpossible = [&](const Task& task, Clock::time_point until) {
      return attempt(task, {kFirstEffort, until}).attempt.conflict.has_value();
    };
    findReason(school, isImpossible, deadline, result);
  }
  if (result.timetable) {
    std::ranges::sort(*result.timetable, {},
                      [](const Lesson& lesson) { return std::pair(lesson.slot, lesson.cohort); });
  }
  return result;
}

std::string nameOf(Method method) {
  constexpr std::array kNames = {"matching", "2-SAT", "CaDiCaL", "edge colouring"};
  return kNames.at(static_cast<std::size_t>(method));
}

}  // namespace twosat::schedule
