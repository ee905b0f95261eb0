#include "io/other_formats.h"

#include <algorithm>
#include <cstdlib>

#include "base/strings.h"
#include "io/number_scanner.h"
#include "text/words.h"

namespace twosat::io {
namespace {

constexpr const char* kWeighted =
    "this is a weighted formula (MaxSAT, WCNF); only plain clauses can be read";
constexpr const char* kQuantified =
    "this is a quantified formula (QDIMACS); only plain clauses can be read";
constexpr const char* kIncremental =
    "this is an incremental problem (iCNF); keep its clauses under 'p cnf N M', and give each cube "
    "to --assume";

bool isNumbersUpToZero(std::string_view text) {
  const std::vector<std::int64_t> numbers = firstNumbers(text, 100'000);
  return numbers.size() >= 2 && numbers.back() == 0;
}

bool hasLooseSign(std::string_view line) {
  NumberScanner scanner(line);
  NumberScanner::Token token = scanner.next();
  while (token.isNumber()) token = scanner.next();
  return token && (token.text == "+" || minusLength(token.text) == token.text.size()) &&
         scanner.next().isNumber();
}

}  // namespace

std::optional<std::string> complaintAboutFormat(std::string_view line) {
  line = skipBlanks(line);
  NumberScanner scanner(line);
  if (lowerCase(scanner.next().text) == "p") {
    const std::string kind = lowerCase(scanner.next().text);
    if (kind == "wcnf") return kWeighted;
    if (kind == "qcnf" || kind == "qbf") return kQuantified;
    if (kind == "inccnf" || kind == "icnf") return kIncremental;
  }
  if (!line.empty() && isNumbersUpToZero(line.substr(1))) {
    if (line[0] == 'h') return kWeighted;
    if (line[0] == 'e') return kQuantified;
    if (line[0] == 'a')
      return "this line is a quantifier (QDIMACS) or a cube of an incremental problem; only plain "
             "clauses can be read";
    if (line[0] == 'x')
      return "this is an XOR line; for two literals, write the clauses 'a b 0' and '-a -b 0' "
             "instead";
  }
  if (hasLooseSign(line)) return "a sign stands apart from its number: write '+ 1 - 2' as '1 -2'";
  return std::nullopt;
}

std::optional<std::string> complaintAboutValues(std::string_view line) {
  const std::vector<std::int64_t> numbers = firstNumbers(line, 5);
  const auto isValue = [](std::int64_t number) { return number == 0 || number == 1; };
  if (numbers.size() != 4 || numbers[0] < 0 || numbers[2] < 0 || !isValue(numbers[1]) ||
      !isValue(numbers[3]))
    return std::nullopt;
  return "these four numbers look like 'variable value variable value'; write a clause as two "
         "literals, such as '1 -2' for '1 1 2 0'";
}

void SeveralFormulas::take(std::string_view line) {
  if (!possible_ || !NumberScanner(line).next()) return;
  const std::vector<std::int64_t> numbers = firstNumbers(line, 4);
  if (clausesLeft_ > 0) {
    --clausesLeft_;
    possible_ = !numbers.empty() && std::ranges::all_of(numbers, [&](std::int64_t number) {
      return std::abs(number) <= variables_;
    });
    return;
  }
  possible_ = formulasLeft_-- > 0 && numbers.size() == 2 && numbers[0] > 0 && numbers[1] >= 0;
  if (!possible_) return;
  variables_ = numbers[0];
  clausesLeft_ = numbers[1];
}

}  // namespace twosat::io
