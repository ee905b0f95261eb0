// Names that may not be what they are read as, which only the whole formula shows. The reader never
// picks the other meaning: it refuses the formula, and says how to write either one.
#pragma once

#include "io/name_table.h"

namespace twosat::io {

// Many books write the constants as T and F, and their variables in small letters.
constexpr bool mayBeAConstant(std::string_view name) { return name == "T" || name == "F"; }

// The positions of two names that may be meant as one, such as Rain and rain, or x_1 and x1.
std::optional<std::pair<std::size_t, std::size_t>> findTwoSpellings(std::size_t count,
                                                                    const NameAt& nameAt);

// These throw FileError. `inRows` tells that the text has no operators.
void refuseWhatMayBeNoName(const NameTable& names, bool inRows, const Lexer& lexer);
void refuseTwoSpellings(const NameTable& names, const Lexer& lexer);
void refuseAHeading(const std::vector<PlacedClause>& clauses, const NameTable& names, bool inRows,
                    const Lexer& lexer);

}  // namespace twosat::io
