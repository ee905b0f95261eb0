// A Boolean expression as a tree, and its conversion to clauses of at most two literals.
#pragma once

#include <vector>

#include "io/name_table.h"

namespace twosat::io {

// An expression as it was written, in postfix order. The symbol of a literal is kName.
struct Postfix {
  struct Term {
    Symbol symbol;
    Literal literal;
  };
  std::size_t line;
  std::vector<Term> terms;

  // Joins the literal to what is there with "or".
  void addToClause(Literal literal) {
    terms.push_back({Symbol::kName, literal});
    if (terms.size() > 1) terms.push_back({Symbol::kOr, literal});
  }
};

// It is built in postfix order: first the operands, and then their operator.
class Expression {
 public:
  explicit Expression(const Lexer& lexer) : lexer_(lexer) {}

  void addLiteral(Literal literal, Place place);
  void addOperator(Symbol symbol, Place place);

  // Appends the clauses of the one operand that is left, and starts a new expression. Throws
  // FileError if a clause would have three literals, or there would be too many.
  void moveClausesTo(std::vector<PlacedClause>& clauses);
  // Instead of that, for an expression that need not be in 2-CNF.
  Postfix takeAsWritten();

 private:
  // The right operand of a node is the node before it. The left one ends before that one's `first`.
  struct Node {
    Symbol symbol;
    Literal literal;
    std::size_t first;  // the first node of its subtree
    Place place;
  };

  struct Task {
    enum class Kind { kConvert, kConvertNegated, kAnd, kOr };
    Kind kind;
    std::size_t node;
  };

  void convert(std::size_t node, bool negated, std::vector<PlacedClause>& clauses);
  void distribute(std::size_t node, std::vector<PlacedClause>& clauses);
  void spend(std::size_t steps, Place place);

  const Lexer& lexer_;
  std::vector<Node> nodes_;
  std::vector<Task> tasks_;
  // Each converted operand is a run of clauses at the end of the list. These are their starts.
  std::vector<std::size_t> runs_;
  std::size_t stepsLeft_ = 1'000'000;
};

}  // namespace twosat::io
