#pragma once

#include "twosat/detail/rows.h"
#include "twosat/formula.h"

namespace twosat {

// Row literal.index() lists the literal's successors in clause order, repeats included.
detail::Rows<Literal> edgesBySource(const Formula& formula);

// Keeps the first of each successor in a row.
detail::Rows<Literal> withoutRepeats(detail::Rows<Literal> rows);

}  // namespace twosat
