#include "core/renumber.h"

#include <algorithm>
#include <bit>

namespace twosat {

Literal Renumbered::fromOriginal(Literal literal) const {
  const auto variable = static_cast<Variable>(
      std::ranges::lower_bound(original, literal.variable()) - original.begin());
  return Literal::fromIndex(2 * variable + literal.index() % 2);
}

Assignment Renumbered::toOriginal(const Assignment& model, Variable variableCount) const {
  Assignment whole(variableCount);
  for (Variable variable = 0; variable < model.variableCount(); ++variable)
    whole.makeTrue(toOriginal(model.trueLiteral(variable)));
  return whole;
}

Renumbered renumber(std::span<const Clause> clauses, Variable variableCount,
                    std::span<const Variable> kept) {
  detail::LiteralSet used(variableCount);
  for (const Variable variable : kept) used.insert(Literal::positive(variable));
  for (const auto [first, second] : clauses) {
    used.insert(Literal::positive(first.variable()));
    used.insert(Literal::positive(second.variable()));
  }

  // A variable's new number is the count of used variables below it.
  Renumbered result;
  used.forEach([&](Literal literal) { result.original.push_back(literal.variable()); });
  const auto& words = used.words();
  detail::Array<Variable> usedBefore(words.size(), 0);
  for (std::size_t word = 1; word < words.size(); ++word) {
    usedBefore[word] = usedBefore[word - 1] + std::popcount(words[word - 1]);
  }
  const auto toNew = [&](Literal literal) {
    const std::uint32_t index = Literal::positive(literal.variable()).index();
    const std::uint64_t below = words[index / 64] & ((std::uint64_t{1} << index % 64) - 1);
    return Literal::fromIndex(2 * (usedBefore[index / 64] + std::popcount(below)) +
                              literal.index() % 2);
  };

  detail::Array<Clause> renamed(clauses.size());
  for (std::size_t i = 0; i < clauses.size(); ++i)
    renamed[i] = {toNew(clauses[i].first), toNew(clauses[i].second)};
  result.formula.growTo(result.original.size());
  result.formula.addClauses(renamed);
  return result;
}

}  // namespace twosat
