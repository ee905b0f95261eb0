// Dijkstra's shunting-yard algorithm, so that deep brackets need no recursion.
#include "io/expression_reader.h"

#include <algorithm>
#include <vector>

#include "base/strings.h"

namespace twosat::io {
namespace {

constexpr int kLoosest = 1;  // for the commas of And(a, b)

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
    case Symbol::kSame:
    case Symbol::kDiffer:
      return 6;
    case Symbol::kNot:
      return 7;
    default:
      return 0;
  }
}

class ExpressionReader {
 public:
  ExpressionReader(Lexer& lexer, NameTable& names, std::vector<Postfix>* asWritten)
      : lexer_(lexer), names_(names), asWritten_(asWritten) {}

  std::vector<PlacedClause> read() && {
    do {
      readOperand();
      afterBracket_ = lexer_.peek().symbol == Symbol::kClose;
      while (lexer_.peek().symbol == Symbol::kClose) closeBracket();
    } while (readOperator());
    applyDownTo(kLoosest);
    if (!operators_.empty()) lexer_.fail(operators_.back().place, "this bracket is never closed");
    endExpression();
    return std::move(clauses_);
  }

 private:
  struct Operator {
    Symbol symbol;
    int precedence;
    Place place;
  };

  // For And(a, b) and its like, `call` is what the commas stand for.
  struct Bracket {
    std::optional<Symbol> call;
    std::size_t commas = 0;
  };

  void endExpression() {
    asWritten_ != nullptr ? asWritten_->push_back(expression_.takeAsWritten())
                          : expression_.moveClausesTo(clauses_);
  }

  // Whether an operator's word and a bracket come next, as in Or(a, b).
  bool callIsAhead() {
    const Lexeme& word = lexer_.peek();
    return isBinary(word.symbol) && isLetter(word.text[0]) &&
           lexer_.peek(1).symbol == Symbol::kOpen && !lexer_.peek(1).startsLine;
  }

  // "Or(a)" and "or(a, b)" are calls, but "or (a & b)" goes on from the line above.
  bool lineStartsWithACall() {
    if (!callIsAhead()) return false;
    const Lexeme& word = lexer_.peek();
    const bool touches = !lexer_.peek(1).afterBlank;
    if (touches && (word.text == "Or" || word.text == "And")) return true;
    for (std::size_t ahead = 2, depth = 1; depth > 0; ++ahead) {
      const Symbol symbol = lexer_.peek(ahead).symbol;
      if (symbol == Symbol::kEnd || (symbol == Symbol::kComma && depth == 1)) return true;
      depth += symbol == Symbol::kOpen ? 1 : symbol == Symbol::kClose ? -1 : 0;
    }
    if (sawCall_)
      lexer_.fail(word.place, "is this a call, or does it go on from the line above? Leave out " +
                                  quote(word.text) + ", or move it to the end of that line");
    return false;
  }

  // "v | b" starts with a name, and "v b" with an operator.
  bool lineStartsWithOr() {
    const Lexeme& next = lexer_.peek(1);
    return lexer_.peek().isLetterV() && !next.startsLine && !next.isLetterV() &&
           (isOperand(next.symbol) || next.symbol == Symbol::kNot || next.symbol == Symbol::kOpen);
  }

  // Any negations and opening brackets, then a name.
  void readOperand() {
    while (!isOperand(lexer_.peek().symbol)) {
      const std::optional<Symbol> call =
          callIsAhead() ? std::optional(lexer_.next().symbol) : std::nullopt;
      const Lexeme prefix = lexer_.next();
      if (prefix.symbol != Symbol::kNot && prefix.symbol != Symbol::kOpen)
        lexer_.failExpecting("a variable", prefix);
      if (prefix.symbol == Symbol::kOpen) brackets_.push_back({call});
      sawCall_ |= call.has_value();
      operators_.push_back({prefix.symbol, precedence(prefix.symbol), prefix.place});
    }
    const Place place = lexer_.peek().place;
    expression_.addLiteral(names_.literalFor(lexer_.next()), place);
  }

  void closeBracket() {
    const Lexeme close = lexer_.next();
    if (const auto [call, commas] = brackets_.back();
        call && call != Symbol::kAnd && call != Symbol::kOr && commas != 1)
      lexer_.fail(close.place, "Implies, Equivalent and Xor take two arguments");
    applyDownTo(kLoosest);
    operators_.pop_back();
    brackets_.pop_back();
  }

  // Returns false at the end of the formula.
  bool readOperator() {
    if (lexer_.peek().symbol == Symbol::kStop && lexer_.peek(1).symbol == Symbol::kEnd)
      lexer_.next();
    const Lexeme& ahead = lexer_.peek();
    if (ahead.symbol == Symbol::kEnd) return false;
    if (ahead.startsLine &&
        (isBinary(ahead.symbol) ? lineStartsWithACall() : !lineStartsWithOr())) {
      applyDownTo(kLoosest);
      endExpression();
    } else if (isBinary(ahead.symbol) || ahead.isLetterV()) {
      const Symbol symbol = isBinary(ahead.symbol) ? ahead.symbol : Symbol::kOr;
      push(symbol, precedence(symbol), lexer_.next().place);
    } else if (ahead.symbol == Symbol::kComma && !brackets_.empty() && brackets_.back().call) {
      ++brackets_.back().commas;
      push(*brackets_.back().call, kLoosest, lexer_.next().place);
    } else if (ahead.symbol == Symbol::kOpen && afterBracket_ && ahead.text != "{") {
      push(Symbol::kAnd, precedence(Symbol::kAnd), ahead.place);  // (a | b)(c | d)
    } else {
      lexer_.failExpecting("an operator such as | & or ->", ahead);
    }
    return true;
  }

  void push(Symbol symbol, int binding, Place place) {
    const bool groupsRightwards = symbol == Symbol::kImplies && binding != kLoosest;
    applyDownTo(groupsRightwards ? binding + 1 : binding);
    operators_.push_back({symbol, binding, place});
  }

  void applyDownTo(int binding) {
    for (; !operators_.empty() && operators_.back().precedence >= binding; operators_.pop_back())
      expression_.addOperator(operators_.back().symbol, operators_.back().place);
  }

  Lexer& lexer_;
  NameTable& names_;
  std::vector<Postfix>* asWritten_;
  std::vector<PlacedClause> clauses_;
  Expression expression_{lexer_};
  std::vector<Operator> operators_;
  std::vector<Bracket> brackets_;
  bool afterBracket_ = false;
  bool sawCall_ = false;
};

}  // namespace

std::vector<PlacedClause> readExpression(Lexer& lexer, NameTable& names,
                                         std::vector<Postfix>* asWritten) {
  return ExpressionReader(lexer, names, asWritten).read();
}

bool isCompoundExpression(std::string_view text) {
  MemorySource source(text);
  TextInput input(source, "");
  Lexer lexer(input);
  NameTable names(lexer);
  std::vector<Postfix> expressions;
  try {
    readExpression(lexer, names, &expressions);
  } catch (const FileError&) {
    return false;
  }
  const std::vector<Postfix::Term>& terms = expressions.front().terms;
  return terms.size() > 1 || terms[0].literal.isNegative();
}

}  // namespace twosat::io
