// All components of a large graph, with as little depth-first search as possible:
//  1. A literal without successors is a component by itself. Trim it and its negation, and repeat.
//  2. What a pivot both reaches and is reached by is its component, often most of what is left.
//  3. The lean search finds the rest.
// Each step completes one of two mirror images, the one that leads to no component that is left
// out. So the others come last, in the opposite order.
#include "fast/large_components.h"

#include <array>

#include "fast/breadth_first.h"
#include "fast/bucketed_edges.h"
#include "fast/chains.h"
#include "fast/lean_search.h"
#include "fast/parallel.h"

namespace twosat::fast {
namespace {

using detail::LiteralSet;

// Each of them has edges only to earlier ones.
detail::Array<Literal> trimSinks(const detail::Rows<Literal>& rows, LiteralSet& gone) {
  detail::Array<Literal> sinks;
  sinks.reserve(rows.size() / 2);
  const auto take = [&](Literal sink) {
    if (gone.contains(sink)) return;
    sinks.push_back(sink);
    gone.insertBothSigns(sink);
  };

  detail::Array<std::uint32_t> edgesLeft(rows.size());
  for (std::uint32_t index = 0; index < rows.size(); ++index) {
    edgesLeft[index] = static_cast<std::uint32_t>(rows[index].size());
    if (edgesLeft[index] == 0) take(Literal::fromIndex(index));
  }
  for (std::size_t head = 0; head < sinks.size(); ++head) {
    prefetchEdges(rows, sinks.data(), head, sinks.size(), /*negated=*/true);
    // The edges into a sink are the mirror images of those out of its negation.
    for (const Literal next : rows[(~sinks[head]).index()]) {
      if (!gone.contains(next) && --edgesLeft[(~next).index()] == 0) take(~next);
    }
  }
  return sinks;
}

// Of the first few variables that are left, the one with the most edges both ways.
std::optional<Literal> choosePivot(const ImplicationGraph& graph, const LiteralSet& gone) {
  int candidatesLeft = 16;
  std::optional<Literal> best;
  std::size_t bestDegree = 0;
  for (Variable variable = 0; variable < graph.variableCount() && candidatesLeft > 0; ++variable) {
    const Literal x = Literal::positive(variable);
    if (gone.contains(x)) continue;
    const std::size_t degree = std::min(graph.successors(x).size(), graph.successors(~x).size());
    if (degree > 0) --candidatesLeft;
    if (degree <= bestDegree) continue;
    best = x;
    bestDegree = degree;
  }
  return best;
}

// The pivot's component or its mirror image, whichever does not lead to the other.
std::optional<LiteralSet> pivotsComponent(const ImplicationGraph& graph, const LiteralSet& gone,
                                          unsigned threads) {
  const std::optional<Literal> pivot = choosePivot(graph, gone);
  if (!pivot) return std::nullopt;
  // What reaches the pivot is the mirror image of what its negation reaches.
  std::array<Closure, 2> reach = {Closure(graph, gone), Closure(graph, gone)};
  const unsigned parts = std::min(threads, 2U);
  inParallel(parts, [&](unsigned part) {
    for (unsigned i = part; i < 2; i += parts)
      reach.at(i).add(i == 0 ? *pivot : ~*pivot, AtConflict::kGoOn);
  });

  const std::size_t side = reach[0].set().contains(~*pivot) ? 1 : 0;
  LiteralSet members(graph.variableCount());
  for (const Literal literal : reach.at(side).added()) {
    if (reach.at(1 - side).set().contains(~literal)) members.insert(literal);
  }
  return members;
}

// Along a chain even a breadth-first search waits at every step, so chains are contracted first.
std::optional<LiteralSet> findGiant(const ImplicationGraph& graph, const LiteralSet& gone,
                                    Tuning tuning) {
  const unsigned threads = threadCount(tuning);
  if (!Chains::worthContracting(graph)) return pivotsComponent(graph, gone, threads);

  const Chains chains(graph, threads);
  Formula contracted(graph.variableCount());
  contracted.addClauses(chains.contracted());
  std::optional<LiteralSet> members =
      pivotsComponent(ImplicationGraph(bucketedEdges(contracted, tuning)), gone, threads);
  if (!members) return members;
  chains.forEachLink(
      [&](const Chains::Piece& piece) {
        return members->contains(piece.start) && members->contains(piece.end);
      },
      [&](Literal link) { members->insert(link); });
  return members;
}

LiteralSet successorsOf(const LiteralSet& literals, const ImplicationGraph& graph) {
  LiteralSet successors(graph.variableCount());
  literals.forEach([&](Literal literal) {
    for (const Literal next : graph.rows()[literal.index()]) successors.insert(next);
  });
  return successors;
}

}  // namespace

Components largeComponents(const ImplicationGraph& graph, Tuning tuning) {
  Components components(graph.variableCount());
  LiteralSet settled(graph.variableCount());
  for (const Literal sink : trimSinks(graph.rows(), settled)) {
    components.addMember(sink);
    components.complete();
  }
  if (components.count() < graph.variableCount()) {
    const std::optional<LiteralSet> giant = findGiant(graph, settled, tuning);
    if (giant) giant->forEach([&](Literal member) { settled.insertBothSigns(member); });
    LeanSearch search(graph, settled, components, threadCount(tuning));
    if (giant) {
      search.searchFrom(successorsOf(*giant, graph));
      giant->forEach([&](Literal member) { components.addMember(member); });
      components.complete();
    }
    LiteralSet all(graph.variableCount());
    std::ranges::fill(all.words(), ~std::uint64_t{0});
    search.searchFrom(all);
  }
  components.addMirrorImages();
  return components;
}

}  // namespace twosat::fast
