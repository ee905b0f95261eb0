// Keeps 64 models at once, one in each bit of a word. It takes the true components from the start
// of the topological order, and makes each false in the models whose other values allow that.
#include "queries/sieve.h"

#include "core/random.h"
#include "queries/component_list.h"
#include "queries/look_ahead.h"

namespace twosat {
namespace {

using Models = std::uint64_t;  // a set of them
constexpr Models kAll = ~Models{0};

// Of two true literals that share a clause, only one can turn false, so each gets its chance in
// half the models. Two models go by sign, which suits formulas that are mostly plain implications.
Models chancesOf(Literal literal, Random& random) {
  return random.next() << 2 | (literal.isNegative() ? 1 : 2);
}

}  // namespace

std::vector<Literal> sieve(const ImplicationGraph& graph, const Components& components,
                           const Assignment& model) {
  ComponentList list(components, [&](Literal literal) { return model[literal]; });
  std::vector<Literal> literals = std::move(list.literals);
  detail::Array<Models> flipped(graph.variableCount(), 0);
  Random random(1);
  std::size_t place = 0;
  for (const std::uint32_t size : list.sizes) {
    const std::span<const Literal> members = std::span(literals).subspan(place, size);
    for (const Literal member : members) flipped[member.variable()] = kAll;
    const Models chances = chancesOf(members.front(), random);
    Models allowed = kAll;
    for (const Literal member : members) {
      lookAhead(graph, literals, place++, flipped);
      // The other literal of each clause must be true.
      for (const Literal other : graph.successors(~member)) {
        const Models changed = flipped[other.variable()];
        allowed &= model[other] ? ~changed & chances : changed;
      }
    }
    for (const Literal member : members) flipped[member.variable()] = allowed;
  }
  std::erase_if(literals, [&](Literal literal) { return flipped[literal.variable()] != 0; });
  return literals;
}

}  // namespace twosat
