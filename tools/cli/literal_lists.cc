#include "tools/cli/literal_lists.h"

#include <algorithm>
#include <unordered_set>

#include "base/strings.h"
#include "io/names.h"
#include "io/number_scanner.h"
#include "io/quotes.h"
#include "io/spellings.h"
#include "text/unicode.h"
#include "text/words.h"

namespace twosat::cli {
namespace {

constexpr std::string_view kGaps = " \t\r\n,;";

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
  const std::string letters = decomposed(name);
  for (Variable variable = 0; formula.hasNames() && variable < formula.variableCount();
       ++variable) {
    if (decomposed(formula.name(variable)) == letters) return variable;
  }
  return std::nullopt;
}

// Takes the literal at the start of the text. It ends at a gap outside quotes and brackets.
Literal takeLiteral(const Formula& formula, const std::string& option, std::string_view& text) {
  const std::optional<io::Spelling> spelling = io::signAtStartOf(text);
  std::size_t end =
      spelling && spelling->symbol == io::Symbol::kNot ? spelling->text.size() : minusLength(text);
  bool negated = end != 0;
  std::string name;
  if (const std::optional<io::Quoted> quoted = io::quotedAtStartOf(text.substr(end));
      quoted && quoted->length != 0) {
    negated ^= quoted->negated;
    name = quoted->name;
    end += quoted->length;
  } else {
    while (end < text.size() && !mentions(kGaps, text.substr(end, 1))) {
      const std::size_t length = std::max<std::size_t>(io::indexLength(text.substr(end)), 1);
      name += text.substr(end, length);
      end += length;
    }
    std::erase(name, ' ');
  }
  const std::optional<Variable> variable = variableNamed(formula, name);
  if (!variable) {
    throw std::invalid_argument(option + ": " + quote(text.substr(0, end)) +
                                " is not a literal of this formula, which has " +
                                counted(formula.variableCount(), "variable"));
  }
  text.remove_prefix(end);
  return negated ? Literal::negative(*variable) : Literal::positive(*variable);
}

}  // namespace

std::vector<Literal> parseLiterals(const Formula& formula, const std::string& option,
                                   const std::vector<std::string>& lists) {
  std::vector<Literal> literals;
  for (std::string_view rest : lists) {
    rest = rest.substr(0, rest.find_last_not_of(kGaps) + 1);
    while (!rest.empty()) {
      rest.remove_prefix(rest.find_first_not_of(kGaps));
      if (rest == "0") break;  // as in DIMACS
      literals.push_back(takeLiteral(formula, option, rest));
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
