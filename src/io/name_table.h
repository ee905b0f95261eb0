#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "io/lexer.h"
#include "twosat/formula.h"

namespace twosat::io {

struct PlacedClause {
  Clause clause;
  std::size_t line;
};

// Numbers named variables by first appearance, unless every name is like x7 or every name like 7:
// then that is the number.
class NameTable {
 public:
  explicit NameTable(const Lexer& lexer) : lexer_(lexer) {}

  // A provisional literal, which toFormula() renumbers.
  Literal literalFor(const Lexeme& name);
  Formula toFormula(const std::vector<PlacedClause>& clauses) const;

 private:
  std::vector<Variable> finalNumbers() const;

  const Lexer& lexer_;
  std::vector<Lexeme> names_;
  std::unordered_map<std::string, Variable> variables_;
};

}  // namespace twosat::io
