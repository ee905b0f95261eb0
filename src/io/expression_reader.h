// The formula dialect: (rain | !wet) & (a -> b) & c, also in LaTeX and as And(Or(a, b), Not(c)).
#pragma once

#include "io/expression.h"

namespace twosat::io {

// Whether "a -c" is a clause. Any two words of prose would pass for one.
enum class Pairs { kAllowed, kRefused };

// With `asWritten`, the expressions go there, and there are no clauses.
std::vector<PlacedClause> readExpression(Lexer& lexer, NameTable& names, Pairs pairs,
                                         std::vector<Postfix>* asWritten = nullptr);

}  // namespace twosat::io
