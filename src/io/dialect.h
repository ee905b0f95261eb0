// Tells the dialect from the first lines of a file.
#pragma once

#include <cstddef>
#include <string_view>

#include "text/text_input.h"

namespace twosat::io {

enum class Dialect {
  kCounts,    // "N M" or "N", then a clause a line
  kDimacs,    // "p cnf N M"
  kNoHeader,  // numbers, but the first line is already a clause
  kNamed,     // a formula with operators, or clauses in rows or lists
};

struct Preamble {
  Dialect dialect;
  std::size_t firstLine = 0;  // of the header or first clause, in the numeric dialects
  std::size_t titleLine = 0;  // the first line of text above it, or 0
};

// Leaves `input` at its start. Throws FileError if the file holds no formula.
Preamble detectDialect(TextInput& input);

// Whether the line starts with "p cnf", in any letter case.
bool isDimacsHeader(std::string_view line);
// DIMACS takes any line that starts with c for a comment.
bool isDimacsComment(std::string_view line);

}  // namespace twosat::io
