#pragma once

#include "twosat/detail/rows.h"
#include "twosat/formula.h"

namespace twosat {

// Row literal.index() lists the literal's successors in clause order, repeats included.
detail::Rows<Literal> edgesBySource(const Formula& formula);

// Keeps the first of each successor in a row.
detail::Rows<Literal> withoutRepeats(detail::Rows<Literal> rows);
// The same for the rows from `first` up to `last` alone, whose two starts stay. Returns where their
// successors now end.
std::uint32_t packRows(detail::Rows<Literal>& rows, std::uint32_t first, std::uint32_t last);

}  // namespace twosat
