#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/lexer.h"
#include "twosat/detail/hash_index.h"
#include "twosat/formula.h"

namespace twosat::io {

struct PlacedClause {
  Clause clause;
  std::size_t line;
};

using NameAt = std::function<std::string_view(std::size_t)>;

// Named variables are numbered by first appearance, unless every name is like x7 or like 7: then
// that is the number. One that is too large gets kMaxVariables.
std::vector<Variable> numbersOfNames(std::size_t count, const NameAt& nameAt);

inline Literal renumbered(Literal literal, const std::vector<Variable>& numbers) {
  return Literal::fromIndex(2 * numbers[literal.variable()] + literal.index() % 2);
}

// The variables of the general parser. In LaTeX, x_7 is x7.
class NameTable {
 public:
  explicit NameTable(const Lexer& lexer) : lexer_(lexer) {}

  // A provisional literal, which toFormula() renumbers. With a bar, it is negative.
  Literal literalFor(Lexeme name);
  Formula toFormula(const std::vector<PlacedClause>& clauses);

  // Each name at its first place, in the order of the provisional literals.
  const std::vector<Lexeme>& all() const { return names_; }
  // The position there, however its accents are stored.
  std::optional<Variable> find(const std::string& text) const;

 private:
  const Lexer& lexer_;
  std::vector<Lexeme> names_;
  detail::HashIndex index_;
  bool hasNames_ = false;
  bool hasNumbers_ = false;
};

}  // namespace twosat::io
