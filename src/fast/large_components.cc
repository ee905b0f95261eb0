// All components of a large graph, with as little depth-first search as possible:
//  1. A literal without successors is a component by itself, and so is its negation. Trim both.
//  2. What a pivot both reaches and is reached by is its component, often most of what is left.
//  3. Merge that into one literal, and run Tarjan on the rest.
#include "fast/large_components.h"

#include <array>

#include "core/edges.h"
#include "core/renumber.h"
#include "fast/breadth_first.h"
#include "fast/bucketed_edges.h"
#include "fast/chains.h"
#include "fast/parallel.h"

namespace twosat::fast {
namespace {

using detail::Array;
using detail::LiteralSet;

ImplicationGraph graphOf(const Formula& formula, Tuning tuning) {
  return ImplicationGraph(withoutRepeats(bucketedEdges(formula, tuning)));
}

struct Trimming {
  Array<Literal> sinks;  // each has edges only to earlier ones
  LiteralSet gone;       // the sinks and their negations
};

Trimming trim(const ImplicationGraph& graph) {
  const detail::Rows<Literal>& rows = graph.rows();
  Trimming trimming{{}, LiteralSet(graph.variableCount())};
  auto& [sinks, gone] = trimming;
  sinks.reserve(graph.variableCount());
  const auto take = [&trimming](Literal sink) {
    if (trimming.gone.contains(sink)) return;
    trimming.sinks.push_back(sink);
    trimming.gone.insert(sink);
    trimming.gone.insert(~sink);
  };

  Array<std::uint32_t> edgesLeft(rows.size());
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
  return trimming;
}

struct Giant {
  Literal pivot;
  LiteralSet members;
  Array<Clause> units;  // pivot → ¬pivot and ¬pivot → pivot, where there are such paths
};

std::optional<Giant> searchForGiant(const ImplicationGraph& graph, const LiteralSet& gone,
                                    unsigned threads) {
  const std::optional<Literal> pivot = pivotNear(graph, 0, gone);
  if (!pivot) return std::nullopt;
  // What reaches the pivot is the mirror image of what its negation reaches.
  std::array<Closure, 2> reach = {Closure(graph, gone), Closure(graph, gone)};
  const unsigned parts = std::min(threads, 2U);
  inParallel(parts, [&](unsigned part) {
    for (unsigned i = part; i < 2; i += parts)
      reach.at(i).add(i == 0 ? *pivot : ~*pivot, AtConflict::kGoOn);
  });

  Giant giant{*pivot, LiteralSet(graph.variableCount()), {}};
  for (const Literal literal : reach[0].added()) {
    if (reach[1].set().contains(~literal)) giant.members.insert(literal);
  }
  if (reach[0].set().contains(~*pivot)) giant.units.push_back({~*pivot, ~*pivot});
  if (reach[1].set().contains(*pivot)) giant.units.push_back({*pivot, *pivot});
  return giant;
}

// Along a chain even a breadth-first search waits at every step, so chains are contracted first.
std::optional<Giant> findGiant(const ImplicationGraph& graph, const Trimming& trimming,
                               Tuning tuning) {
  const unsigned threads = threadCount(tuning);
  if (graph.variableCount() - trimming.sinks.size() < tuning.threshold) return std::nullopt;
  if (!Chains::abound(graph)) return searchForGiant(graph, trimming.gone, threads);

  const Chains chains(graph, threads);
  Formula contracted(graph.variableCount());
  contracted.addClauses(chains.contracted());
  const ImplicationGraph shortcuts = graphOf(contracted, tuning);
  LiteralSet excluded = trimming.gone;
  chains.forEachLink([](const Chains::Piece&) { return true; },
                     [&](Literal link) { excluded.insert(link); });

  std::optional<Giant> giant = searchForGiant(shortcuts, excluded, threads);
  if (!giant) return giant;
  LiteralSet& members = giant->members;
  chains.forEachLink(
      [&](const Chains::Piece& piece) {
        return members.contains(piece.start) && members.contains(piece.end);
      },
      [&](Literal link) { members.insert(link); });
  return giant;
}

// The clauses between the literals that are left, with the pivot standing for its whole component.
Array<Clause> remainder(const ImplicationGraph& graph, const LiteralSet& gone,
                        const std::optional<Giant>& giant) {
  Array<Clause> clauses;
  if (giant) {
    clauses = giant->units;
    clauses.push_back({giant->pivot, ~giant->pivot});  // says nothing, but keeps the variable
  }
  for (std::uint32_t index = 0; index < graph.rows().size(); ++index) {
    const Literal from = Literal::fromIndex(index);
    if (gone.contains(from) || (giant && giant->members.containsEitherSign(from))) continue;
    for (const Literal to : graph.successors(from)) {
      if (giant && giant->members.containsEitherSign(to)) {
        clauses.push_back({~from, giant->members.contains(to) ? giant->pivot : ~giant->pivot});
      } else if (!gone.contains(to) && ~from <= to) {
        clauses.push_back({~from, to});
      }
    }
  }
  return clauses;
}

void addMembersFor(Literal literal, const std::optional<Giant>& giant, Components& components) {
  if (!giant || literal.variable() != giant->pivot.variable()) return components.addMember(literal);
  const bool mirrored = literal != giant->pivot;
  if (mirrored && giant->members.contains(literal)) return;  // The giant is its own mirror image.
  giant->members.forEach(
      [&](Literal member) { components.addMember(mirrored ? ~member : member); });
}

}  // namespace

Components largeComponents(const ImplicationGraph& graph, Tuning tuning) {
  const Trimming trimming = trim(graph);
  const std::optional<Giant> giant = findGiant(graph, trimming, tuning);
  const Renumbered rest = renumber(remainder(graph, trimming.gone, giant), graph.variableCount());
  const Components small = tarjan(graphOf(rest.formula, tuning));

  Components components(graph.variableCount());
  for (const Literal sink : trimming.sinks) {
    components.addMember(sink);
    components.complete();
  }
  for (Component component = 0; component < small.count(); ++component) {
    for (const Literal member : small.members(component))
      addMembersFor(rest.toOriginal(member), giant, components);
    components.complete();
  }
  for (auto sink = trimming.sinks.rbegin(); sink != trimming.sinks.rend(); ++sink) {
    components.addMember(~*sink);
    components.complete();
  }
  return components;
}

}  // namespace twosat::fast
