// Dijkstra's shunting-yard algorithm, so that deep brackets need no recursion.
#include "io/expression_reader.h"

#include <algorithm>
#include <vector>

#include "base/text.h"

namespace twosat::io {
namespace {

constexpr int kLoosest = 1;  // for the commas of And(a, b)

constexpr const char* kAnOperator = "an operator such as | & or ->";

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

bool isV(std::string_view text) { return text == "v" || text == "V"; }

// Words that are names wherever a name can stand.
std::optional<Symbol> asOperator(const Lexeme& word) {
  if (word.symbol != Symbol::kName || word.quoted) return std::nullopt;
  return isV(word.text) ? Symbol::kOr : infixWord(word.text);
}

class ExpressionReader {
 public:
  ExpressionReader(Lexer& lexer, NameTable& names, Pairs pairs, std::vector<Postfix>* asWritten)
      : lexer_(lexer),
        names_(names),
        asWritten_(asWritten),
        sawOperator_(pairs == Pairs::kRefused) {}

  std::vector<PlacedClause> read() && {
    do {
      readOperand();
      for (skipTrailingComma(); lexer_.peek().symbol == Symbol::kClose; skipTrailingComma())
        closeBracket();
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

  Lexeme take() {
    Lexeme lexeme = lexer_.next();
    if (lexeme.symbol != Symbol::kNot) previous_ = lexeme.symbol;
    return lexeme;
  }

  std::optional<Symbol> callAhead() {
    const Lexeme& word = lexer_.peek();
    if (word.quoted || word.text.empty() || !isLetter(word.text[0]) || word.symbol == Symbol::kNot)
      return std::nullopt;
    if (lexer_.peek(1).symbol != Symbol::kOpen || lexer_.peek(1).startsLine) return std::nullopt;
    if (word.symbol != Symbol::kName) return word.symbol;
    return lowerCase(word.text) == "equivalent" ? Symbol::kIff : infixWord(word.text);
  }

  // At the start of a line, "Or(a, b)" is a call, but "or (a & b)" goes on from the line above.
  bool startsACall() {
    if (!callAhead()) return false;
    if (sawCall_) return true;
    for (std::size_t ahead = 2, depth = 1; depth > 0; ++ahead) {
      const Symbol symbol = lexer_.peek(ahead).symbol;
      if (symbol == Symbol::kEnd || (symbol == Symbol::kComma && depth == 1))
        return symbol == Symbol::kComma;
      depth += symbol == Symbol::kOpen ? 1 : symbol == Symbol::kClose ? -1 : 0;
    }
    return false;
  }

  // Whether a line that starts with "implies", "iff" or "v" has that word as an operator.
  bool continuesTheLineAbove(const Lexeme& word) {
    if (firstPair_ || !asOperator(word) || startsACall()) return false;
    const Lexeme& next = lexer_.peek(1);
    const bool operandFollows = next.symbol == Symbol::kNumber || next.symbol == Symbol::kNot ||
                                next.symbol == Symbol::kOpen ||
                                (next.symbol == Symbol::kName && !asOperator(next));
    if (!operandFollows || (isV(word.text) && next.startsLine)) return false;
    // Beside an operand it could be a name only in a file without operators.
    if (!next.startsLine && (sawOperator_ || next.symbol == Symbol::kOpen)) return true;
    // Many a variable is called v, and hardly any "implies".
    lexer_.warn(word.place, quote(word.text) +
                                (isV(word.text) ? " is read as a name; write | if it means 'or'"
                                                : " is read as an operator that continues the line "
                                                  "above; put it in quotes if it is a name"));
    return !isV(word.text);
  }

  // Any negations and opening brackets, then a name.
  void readOperand() {
    while (true) {
      const std::optional<Symbol> call = callAhead();
      if (call) take();
      const Symbol symbol = lexer_.peek().symbol;
      if (symbol == Symbol::kName || symbol == Symbol::kNumber) break;
      if (symbol != Symbol::kNot && symbol != Symbol::kOpen)
        lexer_.failExpecting("a variable", lexer_.peek());
      if (symbol == Symbol::kOpen) brackets_.push_back({call});
      if (call || (symbol == Symbol::kNot && lexer_.peek(1).symbol == Symbol::kOpen))
        noteOperator();
      sawCall_ |= call.has_value();
      operators_.push_back({symbol, precedence(symbol), take().place});
    }
    const Symbol before = previous_;
    Lexeme name = take();
    if (!sawOperator_) doubtAsAnOperator(name, before);
    const bool keepsAV = !name.quoted && !firstPair_ &&
                         name.text.find_first_of("vV") != std::string::npos && !splitAtV(name);
    const Place place = name.place;
    const bool isQuoted = name.quoted;
    const Literal literal = names_.literalFor(std::move(name));
    if (keepsAV || isQuoted) noteSurroundings(names_.usage().names[literal.variable()], before);
    if (firstPair_) names_.usage().hasPairs = true;
    expression_.addLiteral(literal, place);
  }

  // In a file without operators, "nicht a" would pass for a clause of two names.
  void doubtAsAnOperator(const Lexeme& name, Symbol before) {
    const Lexeme& after = lexer_.peek();
    if (name.quoted || after.startsLine ||
        (after.symbol != Symbol::kName && after.symbol != Symbol::kNot) || asOperator(after) ||
        !isUnknownOperator(name.text))
      return;
    const std::string advice =
        " is not an operator that we know. Write the formula with | & ! and ->";
    if (before == Symbol::kName) lexer_.fail(name.place, quote(name.text) + advice);
    lexer_.warn(name.place, quote(name.text) + " is read as a name, because it" + advice +
                                ", or put the name in quotes");
  }

  void noteSurroundings(UsedName& name, Symbol before) {
    const Lexeme& after = lexer_.peek();
    const bool bracketed = before == Symbol::kOpen && after.symbol == Symbol::kClose;
    const bool ownLine = before == Symbol::kEnd && (after.symbol == Symbol::kEnd ||
                                                    (after.startsLine && !isBinary(after.symbol)));
    name.ownLine |= ownLine;
    name.bracketed |= bracketed;
    name.notAlone |= !bracketed && !ownLine;
  }

  // Only a v that can be nothing but "or" splits a name. Leaves the first part in `name`, and
  // returns whether there are others.
  bool splitAtV(Lexeme& name) {
    const Lexeme& after = lexer_.peek();
    const bool operandFollows =
        !after.startsLine && (after.symbol == Symbol::kNot || after.symbol == Symbol::kOpen);
    std::vector<std::string> parts = atomsAroundV(name.text);
    const bool numbered = isNumberedDisjunction(parts);
    const auto decided = names_.disambiguation().disjunctions.find(name.text);
    if (decided != names_.disambiguation().disjunctions.end()) {
      parts = decided->second;
    } else if (operandFollows && name.text.size() > 1 &&
               isV(name.text.substr(name.text.size() - 1)) &&
               isAtom(name.text.substr(0, name.text.size() - 1))) {
      parts = {name.text.substr(0, name.text.size() - 1), ""};  // x1V-x2
    } else if (!numbered) {
      return false;
    }
    names_.usage().sawGluedV = true;
    for (; parts.size() > 1; parts.pop_back()) {
      if (!parts.back().empty())
        lexer_.putBack({Symbol::kName, parts.back(), name.place, false, true});
      lexer_.putBack({Symbol::kOr, "∨", name.place});
    }
    name.text = parts[0];
    return true;
  }

  void closeBracket() {
    const Lexeme close = take();
    if (const auto [call, commas] = brackets_.back();
        call && call != Symbol::kAnd && call != Symbol::kOr && commas != 1)
      lexer_.fail(close.place, "Implies, Equivalent and Xor take two arguments");
    applyDownTo(kLoosest);
    expression_.markBracketed();
    operators_.pop_back();
    brackets_.pop_back();
  }

  // Returns false at the end of the formula.
  bool readOperator() {
    if (lexer_.peek().symbol == Symbol::kStop && lexer_.peek(1).symbol == Symbol::kEnd) take();
    const Lexeme ahead = lexer_.peek();
    const bool newLine = ahead.startsLine && brackets_.empty();
    if (ahead.symbol == Symbol::kEnd) return false;
    if (isBinary(ahead.symbol) && !(newLine && startsACall())) {
      push(take().symbol, precedence(ahead.symbol), ahead.place);
    } else if (newLine && !continuesTheLineAbove(ahead)) {
      applyDownTo(kLoosest);
      endExpression();
      previous_ = Symbol::kEnd;
    } else if (ahead.symbol == Symbol::kComma && !brackets_.empty() && brackets_.back().call) {
      take();
      ++brackets_.back().commas;
      push(*brackets_.back().call, kLoosest, ahead.place);
    } else if (ahead.symbol == Symbol::kOpen && previous_ == Symbol::kClose && ahead.text != "{") {
      push(Symbol::kAnd, precedence(Symbol::kAnd), ahead.place);  // (a | b)(c | d)
    } else if (const std::optional<Symbol> word = firstPair_ ? std::nullopt : asOperator(ahead)) {
      take();
      push(previous_ = *word, precedence(*word), ahead.place);
    } else if (!readGap(ahead)) {
      lexer_.failExpecting(kAnOperator, ahead);
    }
    return true;
  }

  // A file without any operator has its clauses as "a -c" or "(1, -2)": literals side by side, or
  // with a comma between them. A comma after a bracket ends a clause.
  bool readGap(const Lexeme& ahead) {
    const bool isComma = ahead.symbol == Symbol::kComma;
    const bool isLiteral = ahead.symbol == Symbol::kName || ahead.symbol == Symbol::kNumber ||
                           (ahead.symbol == Symbol::kNot && !isLetter(ahead.text[0]));
    const bool afterBracket = previous_ == Symbol::kClose;
    if (sawOperator_ || !(isComma || (isLiteral && ahead.afterBlank && !afterBracket)))
      return false;
    if (!firstPair_) firstPair_ = ahead;
    if (mentions(" ~ ∼ ～ ", ' ' + ahead.text + ' ') && !ahead.quoted && lexer_.peek(1).afterBlank)
      lexer_.warn(ahead.place, quote(ahead.text) +
                                   " is read as 'not', in a clause of two literals. "
                                   "Write <-> for equivalence, or leave out the space after it");
    if (ahead.text == ";" && isComma && !afterBracket && lexer_.peek(1).afterBlank)
      lexer_.warn(ahead.place,
                  "';' is read as 'or', between the two cells of a row. Put each clause on "
                  "a line of its own, or leave out the space after it");
    if (isComma) take();
    const int binding = afterBracket ? kLoosest : precedence(Symbol::kOr);
    applyDownTo(binding);
    operators_.push_back({afterBracket ? Symbol::kAnd : Symbol::kOr, binding, ahead.place});
    return true;
  }

  // As in "(1,)" or "(1, 2),". After a bare literal, a comma at the end of a line may be an empty
  // cell of a spreadsheet.
  void skipTrailingComma() {
    if (sawOperator_ || lexer_.peek().symbol != Symbol::kComma) return;
    const Lexeme& next = lexer_.peek(1);
    if (next.symbol != Symbol::kClose && next.symbol != Symbol::kEnd &&
        !(next.startsLine && brackets_.empty()))
      return;
    const Lexeme comma = lexer_.next();
    if (!firstPair_) firstPair_ = comma;
  }

  void noteOperator() {
    if (firstPair_) lexer_.failExpecting(kAnOperator, *firstPair_);
    sawOperator_ = true;
  }

  void push(Symbol symbol, int binding, Place place) {
    // Brackets side by side mean "and" in either kind of file.
    if (previous_ != Symbol::kClose) noteOperator();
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
  Symbol previous_ = Symbol::kEnd;  // not counting negations; kEnd at the start of a line
  bool sawCall_ = false;
  bool sawOperator_;
  std::optional<Lexeme> firstPair_;  // the second of the first two literals without an operator
};

}  // namespace

std::vector<PlacedClause> readExpression(Lexer& lexer, NameTable& names, Pairs pairs,
                                         std::vector<Postfix>* asWritten) {
  return ExpressionReader(lexer, names, pairs, asWritten).read();
}

}  // namespace twosat::io
