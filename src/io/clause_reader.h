// Clauses without operators. A clause is a line, as in "a -c" and "a,-c", or stands in brackets, as
// in "(1, -2)". One more pair of brackets makes a list: [[a, n(b)], [b, c]], where n(b) negates b.
#pragma once

#include "io/name_table.h"

namespace twosat::io {

std::vector<PlacedClause> readClauses(Lexer& lexer, NameTable& names);

}  // namespace twosat::io
