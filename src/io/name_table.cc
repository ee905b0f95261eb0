#include "io/name_table.h"

#include <algorithm>
#include <numeric>
#include <set>

#include "base/text.h"
#include "io/accents.h"
#include "io/number_scanner.h"

namespace twosat::io {
namespace {

// The 7 of "x7" or "7", and 0 for any other name.
std::int64_t numberIn(std::string_view name) {
  if (name.starts_with('x')) name.remove_prefix(1);
  return std::ranges::all_of(name, isDigit) ? NumberScanner(name).next().value : 0;
}

}  // namespace

Literal NameTable::literalFor(Lexeme name) {
  // A bar that is stored apart from its letter was put there on purpose.
  const bool looseBar = mentions(name.text, kMacron) || mentions(name.text, kOverline);
  const bool barred = !name.quoted && (looseBar || disambiguation_.negations.contains(name.text));
  const std::optional<std::string> plain = barred ? withoutBar(name.text) : std::nullopt;
  if (plain) {
    name.text = *plain;
    usage_.sawBar |= looseBar;
  } else if (!name.quoted &&
             (mentions(name.text, kOverline) || (looseBar && characterCount(name.text) <= 4))) {
    lexer_.fail(name.place,
                "a bar may stand over one letter and its number; write !name for anything else");
  }

  std::optional<Variable> variable = usage_.find(name.text);
  if (!variable) {
    if (usage_.names.size() == kMaxVariables)
      lexer_.fail(name.place, "more than 100,000,000 variables");
    // In quotes, digits are a number among numbers and a name among names.
    hasNames_ |= name.symbol == Symbol::kName;
    hasNumbers_ |= name.symbol == Symbol::kNumber && !name.quoted;
    if (hasNames_ && hasNumbers_)
      lexer_.fail(name.place, quote(name.text) + " mixes numbers with names; use one or the other");
    if (name.symbol == Symbol::kNumber && name.text[0] == '0') {
      lexer_.fail(name.place, quote(name.text) + " is not a variable: they are numbered from 1");
    }
    variable = usage_.add(std::move(name));
  }
  return plain ? Literal::negative(*variable) : Literal::positive(*variable);
}

std::vector<Variable> numbersOfNames(std::size_t count,
                                     const std::function<std::string_view(std::size_t)>& nameAt) {
  std::vector<Variable> numbers(count);
  std::vector<bool> taken{true};  // x1 and x01 are two variables
  std::set<std::int64_t> tooLarge;
  for (std::size_t i = 0; i < count; ++i) {
    const std::int64_t number = numberIn(nameAt(i));
    if (number <= kMaxVariables && number >= std::ssize(taken)) taken.resize(number + 1);
    if (number > kMaxVariables ? !tooLarge.insert(number).second
                               : static_cast<bool>(taken[number])) {
      std::iota(numbers.begin(), numbers.end(), Variable{0});
      break;
    }
    if (number <= kMaxVariables) taken[number] = true;
    numbers[i] = static_cast<Variable>(std::min<std::int64_t>(number - 1, kMaxVariables));
  }
  return numbers;
}

Formula NameTable::toFormula(const std::vector<PlacedClause>& clauses) {
  const auto isSubscripted = [](const Lexeme& name) {
    return name.text.starts_with("x_") && isAtom(name.text);
  };
  if (lexer_.sawLatex() && std::ranges::all_of(usage_.names, isSubscripted)) {
    for (Lexeme& name : usage_.names) name.text.erase(1, 1);
  }
  const std::vector<Variable> numbers = numbersOfNames(
      usage_.names.size(), [&](std::size_t i) { return std::string_view(usage_.names[i].text); });
  Formula formula;
  for (std::size_t i = 0; i < usage_.names.size(); ++i) {
    if (numbers[i] == kMaxVariables) {
      lexer_.fail(usage_.names[i].place,
                  quote(usage_.names[i].text) + " is above the limit of 100,000,000 variables");
    }
    formula.growTo(numbers[i] + 1);
    if (hasNames_) formula.setName(numbers[i], usage_.names[i].text);
  }
  for (const auto& [clause, line] : clauses) {
    formula.addClause(clause.isEmpty() ? clause
                                       : Clause{renumbered(clause.first, numbers),
                                                renumbered(clause.second, numbers)},
                      line);
  }
  return formula;
}

}  // namespace twosat::io
