// The fast parser for formulas with names. Programs write such formulas as plain clauses:
//
//   (a | !b) & (c -> "d e")
//   !a | c
//
// Anything else, and any name that could be refused, is for the general parser.
#pragma once

#include <optional>

#include "text/text_input.h"
#include "twosat/formula.h"

namespace twosat::io {

// If it returns nothing, the input is at its start again.
std::optional<Formula> readPlainClauses(TextInput& input);

}  // namespace twosat::io
