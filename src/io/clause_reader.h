// Clauses without operators. A clause is a line, as in "a -c" and "a,-c", or stands in brackets, as
// in "(1, -2)". One more pair of brackets makes a list: [[a, n(b)], [b, c]], where n(b) negates b.
#pragma once

#include "io/expression.h"

namespace twosat::io {

// With `asWritten`, the clauses go there instead, and may have any number of literals.
std::vector<PlacedClause> readClauses(Lexer& lexer, NameTable& names,
                                      std::vector<Postfix>* asWritten);

}  // namespace twosat::io
