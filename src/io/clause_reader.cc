#include "io/clause_reader.h"

#include <utility>

#include "base/strings.h"
#include "io/clause_builder.h"

namespace twosat::io {
namespace {

using enum Symbol;

class ClauseReader {
 public:
  ClauseReader(Lexer& lexer, NameTable& names, std::vector<Postfix>* asWritten)
      : lexer_(lexer), names_(names), asWritten_(asWritten) {}

  std::vector<PlacedClause> read() && {
    const Lexeme first = lexer_.peek();
    if (first.symbol == kOpen &&
        (lexer_.peek(1).symbol == kOpen || lexer_.peek(1).symbol == kClose)) {
      needsCommas_ = lexer_.next().text != "(";
      for (; !accept(kClose); accept(kComma)) readBrackets();
    } else {
      while (lexer_.peek().symbol != kEnd && lexer_.peek().symbol != kStop) readLine();
      if (first.symbol == kOpen && first.text != "(" && clauses_.size() == 1 &&
          !clauses_[0].clause.isUnit())
        lexer_.fail(first.place, "[a, b] could be one clause or two; write [[a, b]] or [[a], [b]]");
    }
    accept(kStop);  // Prolog's full stop
    expect(kEnd, "nothing after the list");
    if (asWritten_ != nullptr) clauses_.clear();
    return std::move(clauses_);
  }

 private:
  // A comma without a literal beside it is a spreadsheet's empty cell, but "; note" is no row.
  void readLine() {
    const bool opensNote =
        lexer_.peek().startsLine && lexer_.peek(1).afterBlank && !endsClause(lexer_.peek(1));
    if (!opensNote && accept(kComma)) return;
    if (lexer_.peek().symbol == kOpen) return readBrackets();
    if (!clauses_.empty() && clauses_.back().line == lexer_.peek().place.line)
      lexer_.failExpecting("another clause in brackets", lexer_.peek());
    readLiterals();
  }

  void readBrackets() {
    expect(kOpen, "a clause such as [a, n(b)]");
    readLiterals();
    expect(kClose, "a closing bracket");
  }

  void readLiterals() {
    const std::size_t line = lexer_.peek().place.line;
    ClauseBuilder clause;
    if (asWritten_ != nullptr) asWritten_->push_back({line, {}});
    for (bool more = lexer_.peek().symbol != kClose; more; more = readGap()) {
      const Place place = lexer_.peek().place;
      const Literal literal = readLiteral();
      const bool fits = clause.add(literal);
      if (asWritten_ != nullptr) {
        asWritten_->back().addToClause(literal);
      } else if (!fits) {
        lexer_.fail(
            place,
            kNotTwoSat + std::string(". If a word here is an operator, write it as | & ! or ->"));
      }
    }
    clauses_.push_back({clause.take(), line});
  }

  // What follows a literal. Returns whether the clause has another one.
  bool readGap() {
    const Lexeme gap = lexer_.peek();
    if (endsClause(gap)) return false;
    if (gap.symbol == kComma) {
      while (!endsClause(lexer_.peek()) && accept(kComma)) {
      }
      if (endsClause(lexer_.peek())) return false;
      if (gap.text == ";" && lexer_.peek().afterBlank)
        lexer_.fail(gap.place,
                    "does ';' mean 'or', or does it end a clause? Write a comma for 'or', or put "
                    "each clause on a line of its own");
      return true;
    }
    if (isBinary(gap.symbol)) failAtOperator(gap);
    if (needsCommas_ || !gap.afterBlank ||
        !(isOperand(gap.symbol) || (gap.symbol == kNot && !isLetter(gap.text[0]))))
      lexer_.failExpecting("a comma, or an operator such as | & or ->", gap);
    if (gap.symbol == kNot && mentions(" ~ ∼ ～ ", ' ' + gap.text + ' ') &&
        lexer_.peek(1).afterBlank)
      lexer_.fail(
          gap.place,
          "does " + quote(gap.text) +
              " mean 'not', or 'if and only if'? Leave out the space after it, or write <->");
    return true;
  }

  Literal readLiteral() {
    bool negated = false;
    std::size_t brackets = 0;
    while (true) {
      const Lexeme word = lexer_.next();
      const bool negates = word.symbol == kNot || (word.text == "n" && !word.quoted);
      if (negates && !lexer_.peek().startsLine && accept(kOpen)) {
        ++brackets;
      } else if (isOperand(word.symbol)) {
        refuseUnknownOperator(word);
        for (; brackets > 0; --brackets) expect(kClose, "a closing bracket");
        const Literal literal = names_.literalFor(word);
        return negated ? ~literal : literal;
      } else if (isBinary(word.symbol)) {
        failAtOperator(word);
      } else if (!negates) {
        lexer_.failExpecting("a literal such as a or -a", word);
      }
      negated = !negated;
    }
  }

  // "nicht a" would pass for a clause of two names.
  void refuseUnknownOperator(const Lexeme& word) {
    const Lexeme& after = lexer_.peek();
    if (!word.quoted && !after.startsLine && (isOperand(after.symbol) || after.symbol == kNot) &&
        isUnknownOperator(word.text))
      lexer_.fail(word.place, nameOrOperator(word.text));
  }

  [[noreturn]] void failAtOperator(const Lexeme& found) const {
    lexer_.fail(found.place,
                quote(found.text) +
                    " is an operator, but the literals before it have none between them. Write | "
                    "in every clause or in none, and put # before a title");
  }

  static bool endsClause(const Lexeme& lexeme) {
    return lexeme.startsLine || lexeme.symbol == kClose || lexeme.symbol == kStop ||
           lexeme.symbol == kEnd;
  }

  bool accept(Symbol symbol) {
    if (lexer_.peek().symbol != symbol) return false;
    lexer_.next();
    return true;
  }

  void expect(Symbol symbol, const char* wanted) {
    if (!accept(symbol)) lexer_.failExpecting(wanted, lexer_.peek());
  }

  Lexer& lexer_;
  NameTable& names_;
  std::vector<Postfix>* asWritten_;
  std::vector<PlacedClause> clauses_;
  bool needsCommas_ = false;  // In [[New York]], a space is hardly "or".
};

}  // namespace

std::vector<PlacedClause> readClauses(Lexer& lexer, NameTable& names,
                                      std::vector<Postfix>* asWritten) {
  return ClauseReader(lexer, names, asWritten).read();
}

}  // namespace twosat::io
