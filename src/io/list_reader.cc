#include "io/list_reader.h"

#include <utility>

#include "io/clause_builder.h"

namespace twosat::io {
namespace {

class ListReader {
 public:
  ListReader(Lexer& lexer, NameTable& names) : lexer_(lexer), names_(names) {}

  std::vector<PlacedClause> read() && {
    if (lexer_.peek().text == "{" && lexer_.peek(1).symbol != Symbol::kOpen &&
        lexer_.peek(1).symbol != Symbol::kClose) {
      readLooseSets();
    } else {
      lexer_.next();
      readItems([&] { readClause(); });
    }
    accept(Symbol::kStop);  // Prolog's full stop
    expect(Symbol::kEnd, "nothing after the list");
    return std::move(clauses_);
  }

 private:
  void readLooseSets() {
    const Place place = lexer_.peek().place;
    for (; lexer_.peek().text == "{"; accept(Symbol::kComma)) readClause();
    if (clauses_.size() == 1)
      lexer_.fail(place, "{a, b} could be one clause or two; write {{a, b}} or {{a}, {b}}");
  }

  template <class ReadItem>
  void readItems(ReadItem readItem) {
    while (!accept(Symbol::kClose)) {
      readItem();
      if (lexer_.peek().symbol != Symbol::kClose)
        expect(Symbol::kComma, "',' or a closing bracket");
    }
  }

  void readClause() {
    const std::size_t line = lexer_.peek().place.line;
    expect(Symbol::kOpen, "a clause such as [a, n(b)]");
    ClauseBuilder clause;
    readItems([&] {
      const Place place = lexer_.peek().place;
      if (!clause.add(readLiteral())) lexer_.fail(place, kNotTwoSat);
    });
    clauses_.push_back({clause.take(), line});
  }

  Literal readLiteral() {
    bool negated = false;
    std::size_t brackets = 0;
    while (true) {
      const Lexeme word = lexer_.next();
      const bool negates = word.symbol == Symbol::kNot || word.text == "n";
      if (negates && accept(Symbol::kOpen)) {
        ++brackets;
      } else if (word.symbol == Symbol::kName || word.symbol == Symbol::kNumber) {
        for (; brackets > 0; --brackets) expect(Symbol::kClose, "a closing bracket");
        const Literal literal = names_.literalFor(word);
        return negated ? ~literal : literal;
      } else if (!negates) {
        lexer_.failExpecting("an atom such as a or n(a)", word);
      }
      negated = !negated;
    }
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
  std::vector<PlacedClause> clauses_;
};

// "[1, -2]" with more after it is a clause. Alone, it could also be two.
bool isOneOfSeveralRows(Lexer& lexer) {
  for (std::size_t ahead = 1; ahead < 16 && lexer.peek(ahead).symbol != Symbol::kOpen; ++ahead) {
    if (lexer.peek(ahead).symbol == Symbol::kClose)
      return ahead > 1 && lexer.peek(ahead + 1).symbol != Symbol::kEnd &&
             lexer.peek(ahead + 1).symbol != Symbol::kStop;
  }
  return false;
}

}  // namespace

bool startsList(Lexer& lexer) {
  if (lexer.peek().symbol != Symbol::kOpen || lexer.peek().text == "(") return false;
  if (lexer.peek().text == "[") return !isOneOfSeveralRows(lexer);
  // LaTeX groups with braces too, but has no comma there.
  for (std::size_t ahead = 1; ahead < 16; ++ahead) {
    const Symbol symbol = lexer.peek(ahead).symbol;
    if (isBinary(symbol)) return false;
    if (symbol == Symbol::kComma) break;
  }
  return true;
}

std::vector<PlacedClause> readList(Lexer& lexer, NameTable& names) {
  return ListReader(lexer, names).read();
}

}  // namespace twosat::io
