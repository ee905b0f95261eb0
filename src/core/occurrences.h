#pragma once

#include "twosat/detail/rows.h"
#include "twosat/formula.h"

namespace twosat {

// Row literal.index() lists the positions of the clauses that hold the literal, except for
// tautologies, which no change of value can make false.
inline detail::Rows<std::uint32_t> occurrencesIn(const Formula& formula) {
  return detail::Rows<std::uint32_t>::group(
      2 * std::size_t{formula.variableCount()}, [&](auto add) {
        for (std::uint32_t position = 0; position < formula.clauseCount(); ++position) {
          const Clause clause = formula.clauses()[position];
          if (clause.isEmpty() || clause.first == ~clause.second) continue;
          add(clause.first.index(), position);
          if (!clause.isUnit()) add(clause.second.index(), position);
        }
      });
}

}  // namespace twosat
