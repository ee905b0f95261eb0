// Lessons are the edges of a graph between teachers and cohorts, and slots are their colours. By
// König's theorem (1916), as many colours will do as the busiest of them has lessons: if the
// teacher is idle in slot a and the cohort in slot b, exchange a and b along the path of such
// lessons from the cohort. It cannot reach the teacher, so both are then idle in a.
//
// Where teachers are free at different times, an exchange may not be allowed. Then others are
// tried, and at last the lesson pushes out those in its way, which wait for their turn again.
#include <algorithm>
#include <functional>

#include "core/random.h"
#include "tools/schedule/task.h"

namespace twosat::schedule {
namespace {

class Colouring {
 public:
  explicit Colouring(const Task& task)
      : task_(task), people_(task.school.teachers.size() + task.school.cohorts.size()) {
    for (std::size_t duty = 0; duty < task.duties.size(); ++duty) {
      waiting_.insert(waiting_.end(), task.duties[duty].hours, duty);
      for (const std::size_t end : endsOf(duty)) people_[end].usable |= task.slots[duty];
    }
    // Those with the fewest slots go first, from the back.
    std::ranges::stable_sort(waiting_, std::greater(),
                             [&](std::size_t duty) { return task.slots[duty].size(); });
  }

  std::optional<Timetable> run(Effort effort) {
    for (int pushes = 0; !waiting_.empty();) {
      if (pushes > effort.conflicts || Clock::now() >= effort.deadline) return std::nullopt;
      const std::size_t duty = waiting_.back();
      waiting_.pop_back();
      if (fit(duty)) continue;
      pushIn(duty);
      ++pushes;
    }
    Timetable timetable;
    for (std::size_t teacher = 0; teacher < task_.school.teachers.size(); ++teacher) {
      for (const auto& [slot, duty] : people_[teacher].dutyIn)
        timetable.push_back({teacher, task_.duties[duty].cohort, slot});
    }
    return timetable;
  }

 private:
  // A teacher or a cohort.
  struct Person {
    Slots usable;
    Slots busy;
    std::map<int, std::size_t> dutyIn;
  };

  std::array<std::size_t, 2> endsOf(std::size_t duty) const {
    return {task_.duties[duty].teacher, task_.school.teachers.size() + task_.duties[duty].cohort};
  }

  void put(std::size_t duty, int slot) {
    for (const std::size_t end : endsOf(duty)) {
      people_[end].busy.insert(slot);
      people_[end].dutyIn[slot] = duty;
    }
  }

  void take(std::size_t duty, int slot) {
    for (const std::size_t end : endsOf(duty)) {
      people_[end].busy.erase(slot);
      people_[end].dutyIn.erase(slot);
    }
  }

  int anyOf(const Slots& slots) {
    Slots::Iterator slot = slots.begin();
    for (std::uint32_t skipped = random_.below(slots.size()); skipped > 0; --skipped) ++slot;
    return *slot;
  }

  bool fit(std::size_t duty) {
    const auto ends = endsOf(duty);
    const Slots idle = task_.slots[duty] & ~people_[ends[0]].busy & ~people_[ends[1]].busy;
    if (!idle.empty()) {
      put(duty, idle.first());
      return true;
    }
    constexpr int kExchangesTried = 16;
    for (int attempt = 0; attempt < kExchangesTried; ++attempt) {
      const std::size_t blocker = ends.at(1 - attempt % 2);
      const Slots wanted = task_.slots[duty] & ~people_[ends.at(attempt % 2)].busy;
      const Slots spare = people_[blocker].usable & ~people_[blocker].busy;
      if (wanted.empty() || spare.empty()) continue;
      const int slot = anyOf(wanted);
      if (!exchange(blocker, slot, anyOf(spare))) continue;
      put(duty, slot);
      return true;
    }
    return false;
  }

  // Moves the person's lesson from one slot to the other, and so on along the path.
  bool exchange(std::size_t person, int from, int to) {
    struct Move {
      std::size_t duty;
      int from;
      int to;
    };
    std::vector<Move> moves;
    for (; people_[person].busy.contains(from); std::swap(from, to)) {
      const std::size_t duty = people_[person].dutyIn[from];
      if (!task_.slots[duty].contains(to)) return false;
      moves.push_back({duty, from, to});
      person = endsOf(duty)[endsOf(duty)[0] == person ? 1 : 0];
    }
    for (const Move& move : moves) take(move.duty, move.from);
    for (const Move& move : moves) put(move.duty, move.to);
    return true;
  }

  // It mostly takes a slot where just one lesson is in the way.
  void pushIn(std::size_t duty) {
    const auto ends = endsOf(duty);
    const Slots cheap = task_.slots[duty] & ~(people_[ends[0]].busy & people_[ends[1]].busy);
    const int slot = anyOf(cheap.empty() || random_.below(50) == 0 ? task_.slots[duty] : cheap);
    for (const std::size_t end : ends) {
      if (!people_[end].busy.contains(slot)) continue;
      waiting_.push_back(people_[end].dutyIn[slot]);
      take(waiting_.back(), slot);
    }
    put(duty, slot);
    std::swap(waiting_.back(), waiting_[random_.below(waiting_.size())]);
  }

  const Task& task_;
  std::vector<Person> people_;        // the teachers, then the cohorts
  std::vector<std::size_t> waiting_;  // a duty for each lesson without a slot
  Random random_{1};
};

}  // namespace

std::optional<Timetable> colourEdges(const Task& task, Effort effort) {
  return Colouring(task).run(effort);
}

}  // namespace twosat::schedule
