// The formula dialect: (rain | !wet) & (a -> b) & c, also in LaTeX and as And(Or(a, b), Not(c)).
#pragma once

#include "io/name_table.h"

namespace twosat::io {

std::vector<PlacedClause> readExpression(Lexer& lexer, NameTable& names);

}  // namespace twosat::io
