#include "io/list_reader.h"

#include <utility>

#include "io/clause_builder.h"
#include "io/name_table.h"

namespace twosat::io {
namespace {

class ListReader {
 public:
  explicit ListReader(TextInput& input) : lexer_(input), names_(lexer_), current_(lexer_.next()) {}

  Formula read() {
    expect(Symbol::kOpenList, "'['");
    readItems(Symbol::kCloseList, [&] { readClause(); });
    accept(Symbol::kStop);  // Prolog's full stop
    expect(Symbol::kEnd, "nothing after the list");
    return names_.toFormula(clauses_);
  }

 private:
  template <class ReadItem>
  void readItems(Symbol close, ReadItem readItem) {
    while (!accept(close)) {
      readItem();
      if (current_.symbol == close) continue;
      expect(Symbol::kComma, close == Symbol::kClose ? "',' or ')'" : "',' or ']'");
    }
  }

  void readClause() {
    const std::size_t line = current_.place.line;
    const bool round = accept(Symbol::kOpen);
    if (!round) expect(Symbol::kOpenList, "a clause such as [a, n(b)]");
    ClauseBuilder clause;
    readItems(round ? Symbol::kClose : Symbol::kCloseList, [&] {
      const Place place = current_.place;
      if (!clause.add(readLiteral())) lexer_.fail(place, kNotTwoSat);
    });
    clauses_.push_back({clause.take(), line});
  }

  Literal readLiteral() {
    bool negated = false;
    std::size_t brackets = 0;
    while (true) {
      const Lexeme word = std::exchange(current_, lexer_.next());
      const bool negates = word.symbol == Symbol::kNot || word.text == "n";
      if (negates && accept(Symbol::kOpen)) {
        ++brackets;
      } else if (word.symbol == Symbol::kName || word.symbol == Symbol::kNumber) {
        for (; brackets > 0; --brackets) expect(Symbol::kClose, "')'");
        const Literal literal = names_.literalFor(word);
        return negated ? ~literal : literal;
      } else if (!negates) {
        lexer_.failExpecting("an atom such as a or n(a)", word);
      }
      negated = !negated;
    }
  }

  bool accept(Symbol symbol) {
    if (current_.symbol != symbol) return false;
    current_ = lexer_.next();
    return true;
  }

  void expect(Symbol symbol, const char* wanted) {
    if (!accept(symbol)) lexer_.failExpecting(wanted, current_);
  }

  Lexer lexer_;
  NameTable names_;
  Lexeme current_;
  std::vector<PlacedClause> clauses_;
};

}  // namespace

Formula readList(TextInput& input) { return ListReader(input).read(); }

}  // namespace twosat::io
