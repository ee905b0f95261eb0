#include "queries/lifting.h"

#include <algorithm>
#include <array>

#include "queries/component_list.h"
#include "queries/look_ahead.h"

namespace twosat {
namespace {

// The pivots that imply a literal. Bit i stands for pivot i of the pass.
struct Causes {
  std::uint64_t positive = 0;
  std::uint64_t negative = 0;

  void add(Causes more) { *this = {positive | more.positive, negative | more.negative}; }
};

// One pass in topological order, so that all which implies a component is complete before it.
void lift(const ImplicationGraph& graph, const ComponentList& list,
          std::span<const Variable> pivots, detail::LiteralSet& forced) {
  using BySign = std::array<Causes, 2>;
  detail::Array<BySign> table(graph.variableCount(), BySign{});
  const auto causesOf = [&](Literal literal) -> Causes& {
    return table[literal.variable()][literal.isNegative() ? 1 : 0];
  };
  for (std::size_t i = 0; i < pivots.size(); ++i) {
    causesOf(Literal::positive(pivots[i])).positive |= std::uint64_t{1} << i;
    causesOf(Literal::negative(pivots[i])).negative |= std::uint64_t{1} << i;
  }
  std::size_t place = 0;
  for (const std::uint32_t size : list.sizes) {
    const std::span<const Literal> members = std::span(list.literals).subspan(place, size);
    Causes causes;
    for (const Literal member : members) {
      lookAhead(graph, list.literals, place++, table);
      causes.add(causesOf(member));
      // The edge ¬member → other has the twin ¬other → member.
      for (const Literal other : graph.successors(~member)) causes.add(causesOf(~other));
    }
    for (const Literal member : members) {
      causesOf(member) = causes;
      if ((causes.positive & causes.negative) != 0) forced.insert(member);
    }
  }
}

}  // namespace

std::vector<Variable> frustratedVariables(const ImplicationGraph& graph,
                                          const detail::LiteralSet& among) {
  detail::LiteralSet red(graph.variableCount());
  detail::LiteralSet isPivot(graph.variableCount());
  std::vector<Variable> pivots;
  std::vector<Literal> queue;
  const auto paintRed = [&](Literal literal) {
    if (!among.containsEitherSign(literal) || red.containsEitherSign(literal)) return;
    red.insert(literal);
    queue.push_back(literal);
  };
  // An edge joins the two, in either direction.
  const auto follow = [&](Literal redOne, Literal neighbour) {
    paintRed(neighbour);
    if (!red.contains(~neighbour) || isPivot.contains(~neighbour) || isPivot.contains(redOne))
      return;
    isPivot.insert(redOne);
    pivots.push_back(redOne.variable());
  };
  std::size_t place = 0;
  among.forEach([&](Literal start) {
    for (paintRed(start); place < queue.size(); ++place) {
      lookAhead(graph, queue, place);
      const Literal literal = queue[place];
      for (const Literal next : graph.successors(literal)) follow(literal, next);
      for (const Literal next : graph.successors(~literal)) follow(literal, ~next);
    }
  });
  return pivots;
}

detail::LiteralSet forcedByLifting(const ImplicationGraph& graph, const Components& components,
                                   const detail::LiteralSet& among,
                                   std::span<const Variable> pivots) {
  const ComponentList list(components,
                           [&](Literal literal) { return among.containsEitherSign(literal); });
  detail::LiteralSet forced(graph.variableCount());
  for (std::size_t first = 0; first < pivots.size(); first += kPivotsInAPass)
    lift(graph, list, pivots.subspan(first, std::min(kPivotsInAPass, pivots.size() - first)),
         forced);
  return forced;
}

}  // namespace twosat
