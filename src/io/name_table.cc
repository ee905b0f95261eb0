#include "io/name_table.h"

#include <algorithm>
#include <numeric>
#include <set>

#include "base/strings.h"
#include "io/names.h"
#include "io/number_scanner.h"
#include "text/unicode.h"

namespace twosat::io {
namespace {

// The 7 of "x7" or "7", and 0 for any other name.
std::int64_t numberIn(std::string_view name) {
  if (name.starts_with('x')) name.remove_prefix(1);
  return std::ranges::all_of(name, isDigit) ? NumberScanner(name).next().value : 0;
}

}  // namespace

std::optional<Variable> NameTable::find(const std::string& text) const {
  const std::string letters = decomposed(text);
  return index_.find(std::hash<std::string>()(letters), [&](std::uint32_t at) {
    return names_[at].text == text || decomposed(names_[at].text) == letters;
  });
}

Literal NameTable::literalFor(Lexeme name) {
  const std::optional<std::string> plain = name.quoted ? std::nullopt : withoutBar(name.text);
  if (plain) {
    name.text = *plain;
  } else if (!name.quoted && (mentions(name.text, kOverline) ||
                              (mentions(name.text, kMacron) && characterCount(name.text) <= 4))) {
    lexer_.fail(name.place,
                "a bar may stand over one letter and its number; write !name for anything else");
  }

  std::optional<Variable> variable = find(name.text);
  if (!variable) {
    if (names_.size() == kMaxVariables) lexer_.fail(name.place, "more than 100,000,000 variables");
    // In quotes, digits are a number among numbers and a name among names.
    hasNames_ |= name.symbol == Symbol::kName;
    hasNumbers_ |= name.symbol == Symbol::kNumber && !name.quoted;
    if (hasNames_ && hasNumbers_)
      lexer_.fail(name.place, quote(name.text) + " mixes numbers with names; use one or the other");
    if (name.symbol == Symbol::kNumber && name.text[0] == '0') {
      lexer_.fail(name.place, quote(name.text) + " is not a variable: they are numbered from 1");
    }
    variable = names_.size();
    index_.insert(std::hash<std::string>()(decomposed(name.text)), *variable);
    names_.push_back(std::move(name));
  } else {
    names_[*variable].fillsLine &= name.fillsLine;
  }
  return plain ? Literal::negative(*variable) : Literal::positive(*variable);
}

std::vector<Variable> numbersOfNames(std::size_t count, const NameAt& nameAt) {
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
  if (lexer_.sawLatex() && std::ranges::all_of(names_, isSubscripted)) {
    for (Lexeme& name : names_) name.text.erase(1, 1);
  }
  const std::vector<Variable> numbers = numbersOfNames(
      names_.size(), [&](std::size_t i) { return std::string_view(names_[i].text); });
  Formula formula;
  for (std::size_t i = 0; i < names_.size(); ++i) {
    if (numbers[i] == kMaxVariables) {
      lexer_.fail(names_[i].place,
                  quote(names_[i].text) + " is above the limit of 100,000,000 variables");
    }
    formula.growTo(numbers[i] + 1);
    if (hasNames_) formula.setName(numbers[i], names_[i].text);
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
