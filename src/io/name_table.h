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
  NameTable(const Lexer& lexer, const Rereading& rereading)
      : lexer_(lexer), rereading_(rereading) {}

  // A provisional literal, which toFormula() renumbers. With a bar, it is negative.
  Literal literalFor(Lexeme name);
  Formula toFormula(const std::vector<PlacedClause>& clauses);

  const Rereading& rereading() const { return rereading_; }
  Usage& usage() { return usage_; }

 private:
  std::vector<Variable> finalNumbers() const;

  const Lexer& lexer_;
  const Rereading& rereading_;
  Usage usage_;
};

}  // namespace twosat::io
