// By Hall's theorem a cohort's lessons fit into different slots unless some of them, together, have
// too few. A maximum matching finds those. All lessons of one teacher share the same slots, so
// there the matching is just a count.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <set>

#include "tools/schedule/task.h"

namespace twosat::schedule {
namespace {

using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

bool outnumbersSlots(const Task& task, const Group& group) {
  return task.hoursOf(group) > task.slotsOf(group).size();
}

// The duties reached from an unmatched lesson along alternating paths, or none.
Group unmatchable(const Task& task, const Group& group) {
  // The vertices are the slots and then the lessons.
  Graph graph(kSlotLimit);
  std::vector<std::size_t> dutyOf(kSlotLimit);
  for (const std::size_t duty : group) {
    for (std::size_t hour = 0; hour < task.duties[duty].hours; ++hour) {
      const std::size_t lesson = boost::add_vertex(graph);
      dutyOf.push_back(duty);
      for (const int slot : task.slots[duty]) boost::add_edge(lesson, slot, graph);
    }
  }
  std::vector<std::size_t> mate(dutyOf.size());
  boost::edmonds_maximum_cardinality_matching(graph, mate.data());
  const auto unmatched = std::find(mate.begin() + kSlotLimit, mate.end(), Graph::null_vertex());
  if (unmatched == mate.end()) return {};

  Group reached{dutyOf[unmatched - mate.begin()]};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const int slot : task.slots[reached[i]]) {
      const std::size_t rival = dutyOf.at(mate[slot]);
      if (std::ranges::find(reached, rival) == reached.end()) reached.push_back(rival);
    }
  }
  std::ranges::sort(reached);
  return reached;
}

}  // namespace

std::optional<std::vector<Duty>> findShortage(const Task& task) {
  for (const Group& group : task.groupedBy(&Duty::teacher)) {
    if (outnumbersSlots(task, group)) return task.dutiesAt(group);
  }
  for (const Group& group : task.groupedBy(&Duty::cohort)) {
    if (outnumbersSlots(task, group)) return task.dutiesAt(group);
    if (group.size() < 2) continue;
    if (const Group culprits = unmatchable(task, group); !culprits.empty())
      return task.dutiesAt(culprits);
  }
  return std::nullopt;
}

}  // namespace twosat::schedule
