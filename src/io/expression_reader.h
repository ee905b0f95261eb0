// The formula dialect: (rain | !wet) & (a -> b) & c, also in LaTeX and as And(Or(a, b), Not(c)).
#pragma once

#include "io/expression.h"

namespace twosat::io {

// With `asWritten`, the expressions go there, and there are no clauses.
std::vector<PlacedClause> readExpression(Lexer& lexer, NameTable& names,
                                         std::vector<Postfix>* asWritten);

// Whether the text is a formula with at least one operator in it.
bool isCompoundExpression(std::string_view text);

}  // namespace twosat::io
