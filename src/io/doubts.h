// Doubts that show only once a whole formula with names has been read. Each warns through the
// lexer.
#pragma once

#include "io/names.h"

namespace twosat::io {

// A name with an index may be a call of a function that we do not know, as Nand[a,b] is.
void warnOfUnknownFunctions(const Usage& usage, Lexer& lexer);

// Many books write the constants as T and F, and their variables in small letters.
constexpr bool mayBeAConstant(std::string_view name) { return name == "T" || name == "F"; }
void warnOfConstants(const Usage& usage, Lexer& lexer);

// The first line of a file of pairs may be a heading, as "first,second" is.
void warnOfAHeading(const Formula& formula, const Usage& usage, Lexer& lexer);

// A word alone above pairs, or above a formula in letters, may be its title. Ask this last, because
// any other doubt about the word, such as the v in AvB, is the likelier one.
void warnOfATitle(const Formula& formula, const Usage& usage, Lexer& lexer);

}  // namespace twosat::io
