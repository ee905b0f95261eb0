#include "io/named_reader.h"

#include <algorithm>
#include <array>

#include "base/strings.h"
#include "io/clause_reader.h"
#include "io/doubts.h"
#include "io/expression_reader.h"
#include "io/names.h"

namespace twosat::io {
namespace {

// What people call a formula. With any other name, "a = b | c" may well be an equivalence.
bool namesAFormula(const std::string& word) {
  constexpr std::array kNames = {"f",   "g",      "h",   "φ",       "ϕ",   "Φ",       "ψ",   "Ψ",
                                 "phi", "varphi", "psi", "formula", "cnf", "clauses", "expr"};
  // F[a,b] has arguments, but f[1] has an index.
  const std::size_t bracket = std::min(word.find('['), word.size());
  if (bracket < word.size() && isDigit(word[bracket + 1])) return false;
  const std::string stem = word.substr(0, word.find_last_not_of("_0123456789", bracket - 1) + 1);
  return std::ranges::find(kNames, lowerCase(stem)) != kNames.end() || stem == "S" || stem == "K";
}

// Takes a leading "F =" or "F(a, b) =", and returns the F.
std::optional<Lexeme> takeTitle(Lexer& lexer) {
  if (lexer.peek().symbol != Symbol::kName || !namesAFormula(lexer.peek().text))
    return std::nullopt;
  std::size_t equals = 1;
  if (lexer.peek(1).symbol == Symbol::kOpen) {
    for (++equals; lexer.peek(equals).symbol == Symbol::kName ||
                   lexer.peek(equals).symbol == Symbol::kComma ||
                   lexer.peek(equals).symbol == Symbol::kStop;)
      ++equals;
    if (lexer.peek(equals++).symbol != Symbol::kClose) return std::nullopt;
  }
  if (lexer.peek(equals).symbol != Symbol::kEquals) return std::nullopt;
  Lexeme title = lexer.next();
  for (; equals > 0; --equals) lexer.next();
  return title;
}

bool startsList(Lexer& lexer) { return lexer.peek().text == "[" || lexer.peek().text == "{"; }

// A literal alone means the same in both grammars, so the first thing that joins two chooses: an
// operator, or else a comma or a space.
bool hasOperators(Lexer& lexer) {
  for (std::size_t at = 0; lexer.peek(at).symbol != Symbol::kEnd; ++at) {
    const Lexeme& here = lexer.peek(at);
    const Lexeme& next = lexer.peek(at + 1);
    if (isBinary(here.symbol) || here.symbol == Symbol::kComma) return isBinary(here.symbol);
    if (next.startsLine) continue;
    if (here.symbol == Symbol::kClose && next.isLetterV()) return true;
    if (!isOperand(here.symbol) || !(isOperand(next.symbol) || next.symbol == Symbol::kNot))
      continue;
    if (next.isLetterV()) {
      const Lexeme& third = lexer.peek(at + 2);
      if (third.startsLine || third.symbol == Symbol::kEnd)
        lexer.fail(next.place, nameOrOperator(next.text));
      return true;
    }
    // Below lone literals, "v b" and "nicht a" may as well be parts of a formula.
    const bool isWord = here.symbol == Symbol::kName && !here.quoted && !isAtom(here.text);
    if (at > 0 && here.startsLine && (here.isLetterV() || (isWord && next.symbol != Symbol::kNot)))
      lexer.fail(here.place, nameOrOperator(here.text));
    return false;
  }
  return !startsList(lexer);
}

}  // namespace

Formula readNamed(TextInput& input, NamesAre origin, AnyExpressions* any) {
  Lexer lexer(input);
  NameTable names(lexer);
  const std::optional<Lexeme> title = takeTitle(lexer);
  const bool isList = startsList(lexer);
  const bool inRows = !hasOperators(lexer);
  const std::vector<PlacedClause> clauses = (inRows ? readClauses : readExpression)(
      lexer, names, any != nullptr ? &any->expressions : nullptr);
  if (title && !(inRows && isList) &&
      (names.find(title->text) || (clauses.size() == 1 && clauses[0].clause.isUnit())))
    lexer.fail(
        title->place,
        "'=' may name the formula or join two variables here; leave the name out, or write <->");
  refuseWhatMayBeNoName(names, inRows, lexer);
  if (origin == NamesAre::kNew) {
    refuseTwoSpellings(names, lexer);
    refuseAHeading(clauses, names, inRows, lexer);
  }
  Formula formula = names.toFormula(clauses);
  if (any != nullptr) {
    for (const Lexeme& name : names.all()) any->names.push_back(name.text);
  }
  return formula;
}

}  // namespace twosat::io
