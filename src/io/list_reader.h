// The list dialect: [[a, n(b)], [b, c]], where n(A) negates A. Round brackets and braces do too.
#pragma once

#include "io/name_table.h"

namespace twosat::io {

// Whether the lexer stands before a list, or before clauses in braces with none around them all.
bool startsList(Lexer& lexer);

std::vector<PlacedClause> readList(Lexer& lexer, NameTable& names);

}  // namespace twosat::io
