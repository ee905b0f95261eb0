// The lessons of one teacher or one cohort need different slots: a matching. By Hall's theorem it
// exists unless some of the duties have too few slots between them. If they have exactly as many,
// they fill those, and no other duty can use one.
#include <algorithm>

#include "tools/schedule/task.h"

namespace twosat::schedule {
namespace {

class Matching {
 public:
  Matching(const Task& task, const Group& group) : task_(task) {
    for (const std::size_t duty : group) {
      for (std::size_t hour = 0; hour < task.duties[duty].hours; ++hour) {
        if (place(duty)) continue;
        shortage_ = holdersOf(reached_, duty);
        return;
      }
    }
  }

  const Group& shortage() const { return shortage_; }

  // The slots that this duty and those in its way are sure to fill, or none.
  Slots filledAround(std::size_t duty) { return searchFrom(duty) ? Slots() : reached_; }

  Group holdersOf(const Slots& slots, std::size_t also) const {
    Group holders{also};
    for (const int slot : slots) holders.push_back(holder_[slot]);
    std::ranges::sort(holders);
    holders.erase(std::unique(holders.begin(), holders.end()), holders.end());
    return holders;
  }

 private:
  static constexpr int kNowhere = -1;

  // A free slot that the duty can take, or make room by moving others along.
  std::optional<int> searchFrom(std::size_t duty) {
    reached_ = {};
    std::vector<int> queue{kNowhere};
    for (std::size_t i = 0; i < queue.size(); ++i) {
      const int from = queue[i];
      const Slots fresh = task_.slots[from == kNowhere ? duty : holder_[from]] & ~reached_;
      if (const Slots free = fresh & ~held_; !free.empty()) {
        cameFrom_[free.first()] = from;
        return free.first();
      }
      reached_ |= fresh;
      for (const int slot : fresh) {
        cameFrom_[slot] = from;
        queue.push_back(slot);
      }
    }
    return std::nullopt;
  }

  bool place(std::size_t duty) {
    const std::optional<int> free = searchFrom(duty);
    if (!free) return false;
    held_.insert(*free);
    int slot = *free;
    for (; cameFrom_[slot] != kNowhere; slot = cameFrom_[slot])
      holder_[slot] = holder_[cameFrom_[slot]];
    holder_[slot] = duty;
    return true;
  }

  const Task& task_;
  Slots held_;
  Slots reached_;
  std::array<std::size_t, kSlotLimit> holder_{};
  std::array<int, kSlotLimit> cameFrom_{};
  Group shortage_;
};

// Returns whether any duty has lost a slot.
bool reserveFilledSlots(Task& task, const Group& group, Matching& matching) {
  bool changed = false;
  for (const std::size_t duty : group) {
    const Slots filled = matching.filledAround(duty);
    if (filled.empty()) continue;
    const Group owners = matching.holdersOf(filled, duty);
    for (const std::size_t other : group) {
      if (std::ranges::binary_search(owners, other) || (task.slots[other] & filled).empty())
        continue;
      task.slots[other] = task.slots[other] & ~filled;
      changed = true;
    }
  }
  return changed;
}

}  // namespace

std::optional<Shortage> findShortage(const Task& task) {
  std::optional<Shortage> smallest;
  for (const Role role : kRoles) {
    for (const Group& group : task.groupedBy(role)) {
      // All duties of a teacher make one line of a reason, and the plainest.
      if (role == &Duty::teacher && task.hoursOf(group) > task.slotsOf(group).size())
        return Shortage{role, group};
      const Group culprits = group.empty() ? group : Matching(task, group).shortage();
      if (!culprits.empty() && (!smallest || culprits.size() < smallest->group.size()))
        smallest = {role, culprits};
    }
  }
  return smallest;
}

std::optional<Shortage> propagate(Task& task, Clock::time_point deadline) {
  for (bool changed = true; changed && Clock::now() < deadline;) {
    changed = false;
    // Teachers come last, so that a teacher whom the cohorts leave too few slots is named as such.
    for (const Role role : {&Duty::cohort, &Duty::teacher}) {
      for (const Group& group : task.groupedBy(role)) {
        if (group.empty()) continue;
        Matching matching(task, group);
        if (!matching.shortage().empty()) return Shortage{role, matching.shortage()};
        changed |= reserveFilledSlots(task, group, matching);
      }
    }
  }
  return std::nullopt;
}

}  // namespace twosat::schedule
