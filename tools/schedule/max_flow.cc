// In each slot, the lessons match cohorts to teachers. If a cohort could take any of its teachers'
// hours, the most lessons that fit would be a maximum flow:
//
//   source → cohort → cohort in a slot → teacher in that slot → sink
//
// When even that falls short there is no timetable, and the cohorts on the source's side of a
// minimum cut are to blame. The same goes with teachers and cohorts exchanged.
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"  // It misfires inside Boost's edge iterator.
#endif
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <numeric>

#include "tools/schedule/task.h"

namespace twosat::schedule {
namespace {

class Network {
 public:
  static constexpr std::size_t kSource = 0;
  static constexpr std::size_t kSink = 1;

  std::size_t addVertex() { return boost::add_vertex(graph_); }

  void addEdge(std::size_t from, std::size_t to, std::size_t capacity) {
    const Edge there = boost::add_edge(from, to, graph_).first;
    const Edge back = boost::add_edge(to, from, graph_).first;
    graph_[there] = {static_cast<long>(capacity), 0, back};
    graph_[back] = {0, 0, there};
  }

  std::size_t maximumFlow() {
    colours_.resize(boost::num_vertices(graph_));
    return boost::boykov_kolmogorov_max_flow(
        graph_, boost::get(&Pipe::capacity, graph_), boost::get(&Pipe::left, graph_),
        boost::get(&Pipe::reverse, graph_), colours_.data(),
        boost::get(boost::vertex_index, graph_), kSource, kSink);
  }

  bool isOnSourcesSide(std::size_t vertex) const { return colours_[vertex] == boost::black_color; }

  std::size_t flowOutOf(std::size_t vertex) const {
    long flow = 0;
    for (auto [edge, end] = boost::out_edges(vertex, graph_); edge != end; ++edge) {
      if (graph_[*edge].capacity > 0) flow += graph_[*edge].capacity - graph_[*edge].left;
    }
    return flow;
  }

 private:
  using Edge =
      boost::adjacency_list_traits<boost::vecS, boost::vecS, boost::directedS>::edge_descriptor;
  struct Pipe {
    long capacity = 0;
    long left = 0;
    Edge reverse;
  };

  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Pipe>
      graph_{2};
  std::vector<boost::default_color_type> colours_;
};

// Each member of the role needs needs[member] lessons within these slots.
std::optional<Bottleneck> bottleneckByMaxFlow(const Task& task, Role role,
                                              const std::vector<std::size_t>& needs,
                                              const Slots& within) {
  const Role other = role == &Duty::teacher ? &Duty::cohort : &Duty::teacher;
  const std::vector<Group> groups = task.groupedBy(role);
  Network network;
  std::map<std::size_t, std::size_t> vertexOf;
  std::map<std::pair<std::size_t, int>, std::size_t> vertexOfOther;
  for (std::size_t member = 0; member < groups.size(); ++member) {
    if (needs[member] == 0) continue;
    network.addEdge(Network::kSource, vertexOf[member] = network.addVertex(), needs[member]);
    for (const int slot : task.slotsOf(groups[member]) & within) {
      const std::size_t inSlot = network.addVertex();
      network.addEdge(vertexOf[member], inSlot, 1);
      for (const std::size_t duty : groups[member]) {
        if (!task.slots[duty].contains(slot)) continue;
        const auto [entry, isNew] = vertexOfOther.try_emplace({task.duties[duty].*other, slot});
        if (isNew) network.addEdge(entry->second = network.addVertex(), Network::kSink, 1);
        network.addEdge(inSlot, entry->second, 1);
      }
    }
  }
  if (network.maximumFlow() == std::reduce(needs.begin(), needs.end())) return std::nullopt;
  Bottleneck bottleneck{role, {}, 0};
  for (const auto& [member, vertex] : vertexOf) {
    if (!network.isOnSourcesSide(vertex)) continue;
    bottleneck.members.push_back(member);
    bottleneck.capacity += network.flowOutOf(vertex);
  }
  return bottleneck;
}

// A flow cannot be stopped at the deadline, so it is not begun on a vast school.
bool isWithinReach(const Task& task) {
  constexpr std::size_t kMostEdges = 1'000'000;
  std::size_t edges = 0;
  for (const Slots& slots : task.slots) edges += slots.size();
  return edges <= kMostEdges;
}

}  // namespace

std::optional<Bottleneck> findBottleneck(const Task& task, Role role) {
  if (!isWithinReach(task)) return std::nullopt;
  std::vector<std::size_t> needs;
  for (const Group& group : task.groupedBy(role)) needs.push_back(task.hoursOf(group));
  return bottleneckByMaxFlow(task, role, needs, Slots::all());
}

std::optional<Bottleneck> findBottleneckSlot(const Task& task) {
  if (!isWithinReach(task)) return std::nullopt;
  std::optional<Bottleneck> smallest;
  for (const Role role : {&Duty::cohort, &Duty::teacher}) {
    std::vector<Slots> mustFill;
    for (const Group& group : task.groupedBy(role))
      mustFill.push_back(task.hoursOf(group) == task.slotsOf(group).size() ? task.slotsOf(group)
                                                                           : Slots());
    for (const int slot : task.school.week.whole()) {
      std::vector<std::size_t> needs(mustFill.size());
      for (std::size_t member = 0; member < needs.size(); ++member)
        needs[member] = mustFill[member].contains(slot) ? 1 : 0;
      Slots only;
      only.insert(slot);
      std::optional<Bottleneck> bottleneck = bottleneckByMaxFlow(task, role, needs, only);
      if (!bottleneck || (smallest && bottleneck->capacity >= smallest->capacity)) continue;
      bottleneck->slot = slot;
      smallest = std::move(bottleneck);
    }
  }
  return smallest;
}

}  // namespace twosat::schedule
