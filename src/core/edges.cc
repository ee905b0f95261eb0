// The implication graph as compressed rows: one counting sort of the edges by source. O(n + m).
#include "core/edges.h"

#include <utility>

#include "twosat/implication_graph.h"

namespace twosat {

using detail::Rows;

Rows<Literal> edgesBySource(const Formula& formula) {
  return Rows<Literal>::group(2 * std::size_t{formula.variableCount()}, [&](auto add) {
    for (const Clause clause : formula.clauses()) {
      forEachImplication(clause, [&](Literal from, Literal to) { add(from.index(), to); });
    }
  });
}

// Remembering the last row that named each literal keeps this linear, even on a hub.
Rows<Literal> withoutRepeats(Rows<Literal> rows) {
  detail::Array<std::uint32_t> lastRow(rows.size(), ~0U);
  std::uint32_t kept = 0;
  for (std::uint32_t row = 0; row < rows.size(); ++row) {
    const std::span<const Literal> successors = rows[row];
    rows.starts[row] = kept;
    for (const Literal to : successors) {
      if (std::exchange(lastRow[to.index()], row) != row) rows.values[kept++] = to;
    }
  }
  rows.starts.back() = kept;
  rows.values.resize(kept);
  return rows;
}

}  // namespace twosat
