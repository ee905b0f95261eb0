#include "core/renumber.h"

#include <bit>

namespace twosat {

Assignment Renumbered::toOriginal(const Assignment& model, Variable variableCount) const {
  Assignment whole(variableCount);
  for (Variable variable = 0; variable < model.variableCount(); ++variable)
    whole.makeTrue(toOriginal(model.trueLiteral(variable)));
  return whole;
}

Renumbered renumber(std::span<const Clause> clauses, Variable variableCount,
                    std::span<const Variable> kept) {
  Renumbered result{{}, {}, detail::LiteralSet(variableCount), {}};
  for (const Variable variable : kept) result.used.insert(Literal::positive(variable));
  for (const auto [first, second] : clauses) {
    result.used.insert(Literal::positive(first.variable()));
    result.used.insert(Literal::positive(second.variable()));
  }

  result.used.forEach([&](Literal literal) { result.original.push_back(literal.variable()); });
  const auto& words = result.used.words();
  result.usedBefore.assign(words.size(), 0);
  for (std::size_t word = 1; word < words.size(); ++word) {
    result.usedBefore[word] = result.usedBefore[word - 1] + std::popcount(words[word - 1]);
  }

  detail::Array<Clause> renamed(clauses.size());
  for (std::size_t i = 0; i < clauses.size(); ++i)
    renamed[i] = {result.fromOriginal(clauses[i].first), result.fromOriginal(clauses[i].second)};
  result.formula.growTo(result.original.size());
  result.formula.addClauses(renamed);
  return result;
}

}  // namespace twosat
