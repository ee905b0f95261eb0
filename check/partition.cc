#include "check/partition.h"

#include <array>

namespace twosat::check {
namespace {

// Whether the first literal of each line reaches, and is reached by, all others within that line.
bool linesAreConnected(const Partition& partition, const EdgeLists& edges) {
  // Going backwards from a is going forwards from ¬a, among the negations. All searches share one
  // queue, so that they do not wait for memory one after the other.
  struct Step {
    Literal literal;
    std::uint32_t line : 31;
    std::uint32_t backwards : 1;
  };
  const auto variables = static_cast<Variable>(partition.members.size() / 2);
  std::array<detail::LiteralSet, 2> seen = {detail::LiteralSet(variables),
                                            detail::LiteralSet(variables)};
  detail::Array<Step> queue;
  std::size_t expected = 0;
  for (std::uint32_t line = 1; line < partition.lineStarts.size(); ++line) {
    const std::uint32_t size = partition.lineStarts[line] - partition.lineStarts[line - 1];
    if (size == 1) continue;
    const Literal first = partition.members[partition.lineStarts[line - 1]];
    expected += 2 * std::size_t{size};
    for (const std::uint32_t backwards : {0U, 1U}) {
      seen.at(backwards).insert(first);
      queue.push_back({first, line, backwards});
    }
  }

  queue.reserve(expected);
  const auto mirror = [](Literal literal, Step step) {
    return Literal::fromIndex(literal.index() ^ step.backwards);
  };
  for (std::size_t i = 0; i < queue.size(); ++i) {
    edges.prefetch(i, queue.size(),
                   [&](std::size_t at) { return mirror(queue[at].literal, queue[at]); });
    const Step step = queue[i];
    for (const Literal successor : edges.from(mirror(step.literal, step))) {
      const Literal next = mirror(successor, step);
      if (seen[step.backwards].contains(next) || partition.lineOf[next] != step.line) continue;
      seen[step.backwards].insert(next);
      queue.push_back({next, step.line, step.backwards});
    }
  }
  return queue.size() == expected;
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
  return linesAreConnected(partition, edges) && linesAreAcyclic(partition, edges);
}

}  // namespace twosat::check
