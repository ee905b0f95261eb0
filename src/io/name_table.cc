#include "io/name_table.h"

#include <algorithm>
#include <numeric>
#include <unordered_set>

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

Literal NameTable::literalFor(const Lexeme& name) {
  const auto [entry, isNew] = variables_.try_emplace(decomposed(name.text), names_.size());
  if (isNew) {
    if (names_.size() == kMaxVariables) lexer_.fail(name.place, "more than 100,000,000 variables");
    if (!names_.empty() && name.symbol != names_[0].symbol) {
      lexer_.fail(name.place, quote(name.text) + " mixes numbers with names; use one or the other");
    }
    if (name.symbol == Symbol::kNumber && name.text[0] == '0') {
      lexer_.fail(name.place, quote(name.text) + " is not a variable: they are numbered from 1");
    }
    names_.push_back(name);
  }
  return Literal::positive(entry->second);
}

std::vector<Variable> NameTable::finalNumbers() const {
  std::vector<Variable> numbers(names_.size());
  std::unordered_set<std::int64_t> taken{0};  // x1 and x01 are two variables
  const auto hasOwnNumber = [&](const Lexeme& name) {
    return taken.insert(numberIn(name.text)).second;
  };
  if (!std::ranges::all_of(names_, hasOwnNumber)) {
    std::iota(numbers.begin(), numbers.end(), Variable{0});
    return numbers;
  }
  for (std::size_t i = 0; i < names_.size(); ++i) {
    const std::int64_t number = numberIn(names_[i].text);
    if (number > kMaxVariables) {
      lexer_.fail(names_[i].place,
                  quote(names_[i].text) + " is above the limit of 100,000,000 variables");
    }
    numbers[i] = static_cast<Variable>(number - 1);
  }
  return numbers;
}

Formula NameTable::toFormula(const std::vector<PlacedClause>& clauses) const {
  const std::vector<Variable> numbers = finalNumbers();
  Formula formula;
  for (std::size_t i = 0; i < names_.size(); ++i) {
    formula.growTo(numbers[i] + 1);
    if (names_[i].symbol == Symbol::kName) formula.setName(numbers[i], names_[i].text);
  }
  const auto renumber = [&](Literal literal) {
    const Literal positive = Literal::positive(numbers[literal.variable()]);
    return literal.isNegative() ? ~positive : positive;
  };
  for (const auto& [clause, line] : clauses) {
    formula.addClause(
        clause.isEmpty() ? clause : Clause{renumber(clause.first), renumber(clause.second)}, line);
  }
  return formula;
}

}  // namespace twosat::io
