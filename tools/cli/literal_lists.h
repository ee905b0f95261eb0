// Options that name literals of the formula: "1 -3", "x1 !x3" or "rain ¬wet".
#pragma once

#include <string>
#include <vector>

#include "twosat/formula.h"

namespace twosat::cli {

// `lists` has a text for each use of the option. Throws std::invalid_argument for a word that is
// no literal.
std::vector<Literal> parseLiterals(const Formula& formula, const std::string& option,
                                   const std::vector<std::string>& lists);

// Likewise, but a negation is refused, and a variable counts only the first time.
std::vector<Variable> parseVariables(const Formula& formula, const std::string& option,
                                     const std::vector<std::string>& lists);

}  // namespace twosat::cli
