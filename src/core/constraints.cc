#include "twosat/constraints.h"

namespace twosat {

void atMostOne(Formula& formula, const std::vector<Literal>& literals) {
  for (const Literal literal : literals) formula.require(literal);

  constexpr std::size_t kMostForPairs = 5;
  if (literals.size() <= kMostForPairs) {
    for (std::size_t i = 0; i < literals.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) implies(formula, literals[j], ~literals[i]);
    }
    return;
  }

  // The sequential encoding (Sinz, 2005): `earlier` is true whenever an earlier literal is.
  Literal earlier = literals.front();
  for (std::size_t i = 1; i + 1 < literals.size(); ++i) {
    const Literal upToHere = formula.addVariable();
    implies(formula, earlier, ~literals[i]);
    implies(formula, earlier, upToHere);
    implies(formula, literals[i], upToHere);
    earlier = upToHere;
  }
  implies(formula, earlier, ~literals.back());
}

}  // namespace twosat
