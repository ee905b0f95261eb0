#include "io/named_reader.h"

#include <algorithm>
#include <array>

#include "base/text.h"
#include "io/doubts.h"
#include "io/expression_reader.h"
#include "io/list_reader.h"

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

Formula readOnce(Lexer& lexer, NameTable& names, Pairs pairs, AnyExpressions* any = nullptr) {
  if (any != nullptr) *any = {};
  const std::optional<Lexeme> title = takeTitle(lexer);
  const bool list = startsList(lexer);
  Formula formula = names.toFormula(
      list ? readList(lexer, names)
           : readExpression(lexer, names, pairs, any != nullptr ? &any->expressions : nullptr));
  if (any != nullptr) {
    for (const UsedName& name : names.usage().names) any->names.push_back(name.text);
  }
  if (title && !list &&
      (formula.find(title->text) || (formula.clauseCount() == 1 && formula.clauses()[0].isUnit())))
    lexer.fail(
        title->place,
        "'=' may name the formula or join two variables here; leave the name out, or write <->");
  if (list) {
    // Commas already say where its names end.
    for (UsedName& name : names.usage().names) name.notAlone = true;
  }
  return formula;
}

}  // namespace

Reading readNamed(TextInput& input, bool strict, Pairs pairs, AnyExpressions* any) {
  Lexer lexer(input);
  const Disambiguation asWritten;
  NameTable names(lexer, asWritten);
  Formula formula = readOnce(lexer, names, pairs, any);
  // A shell or a spreadsheet may have put quotes around a whole line.
  for (const UsedName& name : names.usage().names) {
    if (name.quoted && name.ownLine && !name.notAlone && isCompoundExpression(name.text))
      lexer.warn(name.place,
                 quote(name.text) + " is read as one name; remove the quotes if it is a formula");
  }
  warnOfUnknownFunctions(names.usage(), lexer);
  warnOfConstants(names.usage(), lexer);
  warnOfAHeading(formula, names.usage(), lexer);
  const Disambiguation disambiguation = disambiguate(names.usage(), lexer);
  warnOfATitle(formula, names.usage(), lexer);
  if (strict && !lexer.warnings().empty()) throw FileError(lexer.warnings().front());
  if (disambiguation.isNeeded()) {
    MemorySource source(lexer.transcript());
    TextInput again(source, input.lines().name());
    Lexer secondLexer(again);
    NameTable secondNames(secondLexer, disambiguation);
    formula = readOnce(secondLexer, secondNames, pairs, any);
  }
  return {std::move(formula), lexer.warnings()};
}

bool isCompoundExpression(std::string_view text) {
  try {
    MemorySource source(text);
    TextInput input(source, "");
    Lexer lexer(input);
    const Disambiguation asWritten;
    NameTable names(lexer, asWritten);
    const Formula formula = readOnce(lexer, names, Pairs::kRefused);
    return std::ranges::any_of(formula.clauses(), [&](Clause clause) {
      return formula.clauseCount() > 1 || !clause.isUnit() || clause.first.isNegative();
    });
  } catch (const FileError&) {
    return false;
  }
}

}  // namespace twosat::io
