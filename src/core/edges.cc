// The implication graph as compressed rows: one counting sort of the edges by source. O(n + m).
#include "core/edges.h"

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

// Marking the successors that a row has named keeps this linear, even on a hub.
std::uint32_t packRows(Rows<Literal>& rows, std::uint32_t first, std::uint32_t last) {
  detail::LiteralSet named(static_cast<Variable>(rows.size() / 2));
  std::uint32_t kept = rows.starts[first];
  for (std::uint32_t row = first; row < last; ++row) {
    const std::span<const Literal> successors = rows[row];
    if (row != first) rows.starts[row] = kept;
    for (const Literal to : successors) {
      if (!named.contains(to)) rows.values[kept++] = to;
      named.insert(to);
    }
    for (std::uint32_t i = rows.starts[row]; i < kept; ++i) named.erase(rows.values[i]);
  }
  return kept;
}

Rows<Literal> withoutRepeats(Rows<Literal> rows) {
  const std::uint32_t kept = packRows(rows, 0, static_cast<std::uint32_t>(rows.size()));
  rows.starts.back() = kept;
  rows.values.resize(kept);
  return rows;
}

}  // namespace twosat
