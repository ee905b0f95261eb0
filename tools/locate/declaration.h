// Tells a declaration from an expression by its form alone, as in "NAME NAME =".
#pragma once

#include <optional>

#include "tools/locate/tokens.h"

namespace twosat::locate {

// All types of numbers count as this one. So do `auto`, and names that may be aliases.
inline constexpr std::string_view kNumberType = "number";

struct Declarator {
  std::size_t name;  // its token
  std::string type;  // in a standard spelling, without const or &
  bool isReference = false;
  Span initialiser = {};  // "= 0", "(n, -1)" or "{}"; or a function's parameters and all after them
};

struct Declaration {
  bool isStatic = false;  // or constexpr
  bool isConst = false;
  std::vector<Declarator> declarators = {};
};

// The span has no final semicolon. A function counts as declared with its return type.
std::optional<Declaration> declarationIn(const Tokens& tokens, Span span);

// The named ones inside this pair of parentheses.
std::vector<Declarator> parametersIn(const Tokens& tokens, std::size_t bracket);

// How many subscripts lead from this type to a single value: 2 for vector<vector<int>>.
int dimensionsOf(std::string_view type);

}  // namespace twosat::locate
