#include "queries/lifting.h"

namespace twosat {

std::vector<Literal> Lifting::failedLiterals(std::span<const Variable> pivots) const {
  // Bit i stands for pivot i.
  struct Implied {
    std::uint64_t positive = 0;
    std::uint64_t negative = 0;
  };
  detail::Array<Implied> implied(components_.count(), Implied{});
  for (std::size_t i = 0; i < pivots.size(); ++i) {
    implied[components_.of(Literal::positive(pivots[i]))].positive |= std::uint64_t{1} << i;
    implied[components_.of(Literal::negative(pivots[i]))].negative |= std::uint64_t{1} << i;
  }

  std::vector<Literal> failed;
  // A component's successors have lower numbers, so they are complete before it.
  for (Component component = 0; component < components_.count(); ++component) {
    const std::span<const Literal> members = components_.members(component);
    Implied& own = implied[component];
    for (const Literal member : members) {
      for (const Literal next : graph_.successors(member)) {
        const Implied further = implied[components_.of(next)];
        own = {own.positive | further.positive, own.negative | further.negative};
      }
    }
    if ((own.positive & own.negative) != 0)
      failed.insert(failed.end(), members.begin(), members.end());
  }
  return failed;
}

}  // namespace twosat
