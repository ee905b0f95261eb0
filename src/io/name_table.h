#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/names.h"
#include "twosat/formula.h"

namespace twosat::io {

struct PlacedClause {
  Clause clause;
  std::size_t line;
};

// Named variables are numbered by first appearance, unless every name is like x7 or like 7: then
// that is the number. One that is too large gets kMaxVariables.
std::vector<Variable> numbersOfNames(std::size_t count,
                                     const std::function<std::string_view(std::size_t)>& nameAt);

inline Literal renumbered(Literal literal, const std::vector<Variable>& numbers) {
  return Literal::fromIndex(2 * numbers[literal.variable()] + literal.index() % 2);
}

// The variables of the general parser. In LaTeX, x_7 is x7.
class NameTable {
 public:
  NameTable(const Lexer& lexer, const Disambiguation& disambiguation)
      : lexer_(lexer), disambiguation_(disambiguation) {}

  // A provisional literal, which toFormula() renumbers. With a bar, it is negative.
  Literal literalFor(Lexeme name);
  Formula toFormula(const std::vector<PlacedClause>& clauses);

  const Disambiguation& disambiguation() const { return disambiguation_; }
  Usage& usage() { return usage_; }

 private:
  const Lexer& lexer_;
  const Disambiguation& disambiguation_;
  Usage usage_;
  bool hasNames_ = false;
  bool hasNumbers_ = false;
};

}  // namespace twosat::io
