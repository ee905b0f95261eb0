#pragma once

#include <string>
#include <vector>

#include "io/names.h"
#include "twosat/formula.h"

namespace twosat::io {

struct PlacedClause {
  Clause clause;
  std::size_t line;
};

// Numbers named variables by first appearance, unless every name is like x7 or every name like 7:
// then that is the number. In LaTeX, x_7 is x7.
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
  std::vector<Variable> finalNumbers() const;

  const Lexer& lexer_;
  const Disambiguation& disambiguation_;
  Usage usage_;
  bool hasNames_ = false;
  bool hasNumbers_ = false;
};

}  // namespace twosat::io
