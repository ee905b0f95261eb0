#include "tools/cli/literal_lists.h"

#include <algorithm>
#include <unordered_set>

#include "base/text.h"
#include "io/accents.h"
#include "io/number_scanner.h"
#include "io/punctuation.h"
#include "io/spellings.h"

namespace twosat::cli {
namespace {

// "3", "x3" or a name, however its accents are stored.
std::optional<Variable> variableNamed(const Formula& formula, std::string_view name) {
  if (const std::optional<Variable> variable = formula.find(std::string(name))) return variable;
  const bool prefixed = name.starts_with('x');
  const std::string_view digits = name.substr(prefixed || name.starts_with('+') ? 1 : 0);
  const std::int64_t number =
      std::ranges::all_of(digits, isDigit) ? io::NumberScanner(digits).next().value : 0;
  if (number > 0 && number <= formula.variableCount() &&
      (!prefixed || formula.name(number - 1) == name))
    return number - 1;
  const std::string letters = io::decomposed(name);
  for (Variable variable = 0; formula.hasNames() && variable < formula.variableCount();
       ++variable) {
    if (io::decomposed(formula.name(variable)) == letters) return variable;
  }
  return std::nullopt;
}

Literal parseLiteral(const Formula& formula, const std::string& option, std::string_view word) {
  const std::optional<io::Spelling> spelling = io::signAtStartOf(word);
  const std::size_t sign = spelling && spelling->symbol == io::Symbol::kNot ? spelling->text.size()
                                                                            : io::minusLength(word);
  const std::optional<Variable> variable = variableNamed(formula, word.substr(sign));
  if (!variable) {
    throw std::invalid_argument(option + ": " + quote(word) +
                                " is not a literal of this formula, which has " +
                                counted(formula.variableCount(), "variable"));
  }
  return sign == 0 ? Literal::positive(*variable) : Literal::negative(*variable);
}

}  // namespace

std::vector<Literal> parseLiterals(const Formula& formula, const std::string& option,
                                   const std::vector<std::string>& lists) {
  constexpr std::string_view kGaps = " \t\r\n,;";
  std::vector<Literal> literals;
  for (std::string_view rest : lists) {
    while (!rest.empty()) {
      const std::string_view word = rest.substr(0, rest.find_first_of(kGaps));
      rest.remove_prefix(std::min(rest.size(), word.size() + 1));
      const bool dimacsEnd = word == "0" && rest.find_first_not_of(kGaps) == std::string_view::npos;
      if (!word.empty() && !dimacsEnd) literals.push_back(parseLiteral(formula, option, word));
    }
  }
  return literals;
}

std::vector<Variable> parseVariables(const Formula& formula, const std::string& option,
                                     const std::vector<std::string>& lists) {
  std::vector<Variable> variables;
  std::unordered_set<Variable> seen;
  for (const Literal literal : parseLiterals(formula, option, lists)) {
    if (literal.isNegative())
      throw std::invalid_argument(option + " takes variables, but " +
                                  quote(toString(formula, literal)) + " has a sign");
    if (seen.insert(literal.variable()).second) variables.push_back(literal.variable());
  }
  return variables;
}

}  // namespace twosat::cli
