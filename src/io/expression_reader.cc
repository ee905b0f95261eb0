// Dijkstra's shunting-yard algorithm, so that deep brackets need no recursion. Every operand is
// already in 2-CNF: a run of clauses at the end of one list. An operator rewrites the last runs.
#include "io/expression_reader.h"

#include <vector>

#include "base/text.h"
#include "io/clause_builder.h"
#include "io/name_table.h"

namespace twosat::io {
namespace {

constexpr int kLineBreak = 1;  // an `and` that binds more loosely than anything written

int precedence(Symbol symbol) {
  switch (symbol) {
    case Symbol::kIff:
      return 2;
    case Symbol::kImplies:
      return 3;
    case Symbol::kOr:
    case Symbol::kXor:
      return 4;
    case Symbol::kAnd:
      return 5;
    case Symbol::kNot:
      return 6;
    default:
      return 0;
  }
}

class ExpressionReader {
 public:
  explicit ExpressionReader(TextInput& input) : lexer_(input), names_(lexer_) {}

  Formula read() {
    Lexeme lexeme = lexer_.next();
    while (true) {
      readOperand(lexeme);
      for (lexeme = lexer_.next(); lexeme.symbol == Symbol::kClose; lexeme = lexer_.next()) {
        applyDownTo(kLineBreak);
        operators_.pop_back();
        --depth_;
      }
      if (lexeme.symbol == Symbol::kEnd) break;
      readOperator(lexeme);
    }
    applyDownTo(kLineBreak);
    if (depth_ != 0) lexer_.fail(operators_.back().place, "this bracket is never closed");
    return names_.toFormula(clauses_);
  }

 private:
  struct Operator {
    Symbol symbol;
    int precedence;
    Place place;
  };

  // Any negations and opening brackets, then a name.
  void readOperand(Lexeme& lexeme) {
    for (; lexeme.symbol != Symbol::kName; lexeme = lexer_.next()) {
      if (lexeme.symbol == Symbol::kNumber) lexer_.failExpecting("a name such as x1", lexeme);
      if (lexeme.symbol != Symbol::kNot && lexeme.symbol != Symbol::kOpen) {
        lexer_.failExpecting("a variable", lexeme);
      }
      if (lexeme.symbol == Symbol::kOpen) ++depth_;
      operators_.push_back({lexeme.symbol, precedence(lexeme.symbol), lexeme.place});
    }
    const Literal literal = names_.literalFor(lexeme);
    operandStarts_.push_back(clauses_.size());
    clauses_.push_back({{literal, literal}, lexeme.place.line});
  }

  void readOperator(Lexeme& lexeme) {
    const int binding = precedence(lexeme.symbol);
    if (binding != 0 && lexeme.symbol != Symbol::kNot) {
      applyDownTo(lexeme.symbol == Symbol::kImplies ? binding + 1
                                                    : binding);  // -> groups rightwards
      operators_.push_back({lexeme.symbol, binding, lexeme.place});
      lexeme = lexer_.next();
    } else if (lexeme.startsLine && depth_ == 0) {
      applyDownTo(kLineBreak);
      operators_.push_back({Symbol::kAnd, kLineBreak, lexeme.place});
    } else {
      lexer_.failExpecting("an operator such as | & or ->", lexeme);
    }
  }

  void applyDownTo(int binding) {
    for (; !operators_.empty() && operators_.back().precedence >= binding; operators_.pop_back()) {
      const Operator& next = operators_.back();
      if (next.symbol == Symbol::kAnd) {
        operandStarts_.pop_back();  // Two neighbouring runs are one run.
        continue;
      }
      place_ = next.place;
      const Operand right = popOperand();
      const Operand left = next.symbol == Symbol::kNot ? right : popOperand();
      operandStarts_.push_back(clauses_.size());
      for (const Clause clause : apply(next.symbol, left.clauses, right.clauses)) {
        clauses_.push_back({clause, left.line});
      }
    }
  }

  using Clauses = std::vector<Clause>;
  struct Operand {
    Clauses clauses;
    std::size_t line;
  };

  Operand popOperand() {
    const std::size_t start = operandStarts_.back();
    Operand operand{{}, clauses_[start].line};
    for (std::size_t i = start; i < clauses_.size(); ++i)
      operand.clauses.push_back(clauses_[i].clause);
    clauses_.resize(start);
    operandStarts_.pop_back();
    return operand;
  }

  Clauses apply(Symbol symbol, const Clauses& left, const Clauses& right) const {
    if (symbol == Symbol::kNot) return negate(right);
    if (symbol == Symbol::kOr) return either(left, right);
    if (symbol == Symbol::kImplies) return either(negate(left), right);
    if (left.size() != 1 || right.size() != 1 || !left[0].isUnit() || !right[0].isUnit()) {
      refuse("<-> and xor must join two literals");
    }
    const Literal a = left[0].first;
    const Literal b = right[0].first;
    return symbol == Symbol::kXor ? Clauses{{a, b}, {~a, ~b}} : Clauses{{~a, b}, {a, ~b}};
  }

  Clauses either(const Clauses& left, const Clauses& right) const {
    if (left.size() != 1 || right.size() != 1) {
      refuse("one side is several clauses; put each clause in brackets, as in (a | b) & (a | c)");
    }
    ClauseBuilder clause;
    for (const Literal literal : {left[0].first, left[0].second, right[0].first, right[0].second}) {
      if (!clause.add(literal)) refuse(kNotTwoSat);
    }
    return {clause.take()};
  }

  // De Morgan's laws, as far as they stay within 2-CNF.
  Clauses negate(const Clauses& clauses) const {
    const auto [a, b] = clauses.front();
    if (clauses.size() == 1) return a == b ? Clauses{{~a, ~a}} : Clauses{{~a, ~a}, {~b, ~b}};
    if (clauses.size() == 2 && clauses[1] == Clause{~a, ~b}) return {{a, ~b}, {~a, b}};
    ClauseBuilder negation;
    for (const Clause clause : clauses) {
      if (!clause.isUnit()) refuse("it negates several clauses");
      if (!negation.add(~clause.first)) refuse(kNotTwoSat);
    }
    return {negation.take()};
  }

  [[noreturn]] void refuse(const std::string& cause) const {
    lexer_.fail(place_, "the expression is not in 2-CNF: " + cause);
  }

  Lexer lexer_;
  NameTable names_;
  std::vector<PlacedClause> clauses_;
  std::vector<std::size_t> operandStarts_;
  std::vector<Operator> operators_;
  std::size_t depth_ = 0;
  Place place_;  // of the operator being applied
};

}  // namespace

Formula readExpression(TextInput& input) { return ExpressionReader(input).read(); }

bool isCompoundExpression(std::string_view text) {
  try {
    MemorySource source(text);
    TextInput input(source, "");
    const Formula formula = readExpression(input);
    const Clause first = formula.clauses().front();
    return formula.clauseCount() > 1 || !first.isUnit() || first.first.isNegative();
  } catch (const FileError&) {
    return false;
  }
}

}  // namespace twosat::io
