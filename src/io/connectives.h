// The connectives on formulas in 2-CNF, as far as the result is in 2-CNF without multiplying out.
#pragma once

#include <vector>

#include "io/spellings.h"
#include "twosat/formula.h"

namespace twosat::io {

using Clauses = std::vector<Clause>;

// kNot takes only the right side. Throws std::domain_error with the reason.
Clauses connect(Symbol symbol, const Clauses& left, const Clauses& right);

}  // namespace twosat::io
