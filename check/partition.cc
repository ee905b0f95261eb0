#include "check/partition.h"

#include <array>

#include "check/side_by_side.h"

namespace twosat::check {
namespace {

// Whether the first literal of each line reaches all others within that line, or with `backwards`
// is reached by them. Going backwards from a is going forwards from ¬a, among the negations.
bool linesAreConnected(const Partition& partition, const EdgeLists& edges, bool backwards) {
  const auto mirror = [&](Literal literal) { return backwards ? ~literal : literal; };
  detail::LiteralSet seen(static_cast<Variable>(partition.members.size() / 2));
  detail::Array<Literal> queue;
  queue.reserve(partition.members.size());
  std::size_t alone = 0;
  // Some dozens of searches share the queue, so that they do not wait for memory one by one.
  constexpr std::size_t kWaiting = 64;
  for (std::size_t line = 1, i = 0;; ++i) {
    for (; line < partition.lineStarts.size() && queue.size() - i < kWaiting; ++line) {
      const std::uint32_t start = partition.lineStarts[line - 1];
      if (partition.lineStarts[line] == start + 1) {
        ++alone;
      } else {
        seen.insert(queue.emplace_back(partition.members[start]));
      }
    }
    if (i == queue.size()) return alone + queue.size() == partition.members.size();

    edges.prefetch(i, queue.size(), [&](std::size_t at) { return mirror(queue[at]); });
    const std::uint32_t ownLine = partition.lineOf[queue[i]];
    for (const Literal successor : edges.from(mirror(queue[i]))) {
      const Literal next = mirror(successor);
      if (seen.contains(next) || partition.lineOf[next] != ownLine) continue;
      seen.insert(next);
      queue.push_back(next);
    }
  }
}

// Removes lines that no edge enters, until none is left or only cycles are.
bool linesAreAcyclic(const Partition& partition, const EdgeLists& edges) {
  detail::Array<std::uint32_t> entering(partition.lineStarts.size(), 0);
  bool allDownwards = true;
  bool allUpwards = true;
  const auto forEachEdge = [&](auto visit) {
    for (std::uint32_t index = 0; index < partition.members.size(); ++index) {
      const Literal from = Literal::fromIndex(index);
      for (const Literal to : edges.from(from)) visit(partition.lineOf[from], partition.lineOf[to]);
    }
  };
  forEachEdge([&](std::uint32_t from, std::uint32_t to) {
    allDownwards &= from <= to;
    allUpwards &= from >= to;
  });
  if (allDownwards || allUpwards) return true;  // as Tarjan's algorithm writes them

  forEachEdge([&](std::uint32_t from, std::uint32_t to) { entering[to] += from != to ? 1 : 0; });
  detail::Array<Literal> removed;
  const auto remove = [&](std::uint32_t line) {
    const auto members = partition.members.begin();
    removed.insert(removed.end(), members + partition.lineStarts[line - 1],
                   members + partition.lineStarts[line]);
  };
  for (std::uint32_t line = 1; line < entering.size(); ++line) {
    if (entering[line] == 0) remove(line);
  }
  for (std::size_t i = 0; i < removed.size(); ++i) {
    edges.prefetch(i, removed.size(), [&](std::size_t at) { return removed[at]; });
    for (const Literal next : edges.from(removed[i])) {
      const std::uint32_t line = partition.lineOf[next];
      if (line != partition.lineOf[removed[i]] && --entering[line] == 0) remove(line);
    }
  }
  return removed.size() == partition.members.size();
}

}  // namespace

bool areComponents(const Partition& partition, const EdgeLists& edges) {
  std::array<bool, 2> connected{};
  const auto search = [&](unsigned way) {
    connected.at(way) = linesAreConnected(partition, edges, way == 1);
  };
  sideBySide(partition.members.size(), search);
  return connected[0] && connected[1] && linesAreAcyclic(partition, edges);
}

}  // namespace twosat::check
