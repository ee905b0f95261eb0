#include "tools/cli/formula_input.h"

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "base/text.h"
#include "check/check.h"
#include "io/number_scanner.h"
#include "io/punctuation.h"
#include "support/input.h"
#include "twosat/solve.h"

namespace twosat::cli {
namespace {

// "3", "x3" or a name, after any of the ways to write "not".
Literal parseAssumption(const Formula& formula, std::string_view word) {
  std::size_t sign = io::minusLength(word);
  for (const std::string_view negation : {"!", "~", "¬"}) {
    if (word.starts_with(negation)) sign = negation.size();
  }
  std::string_view name = word.substr(sign);
  std::optional<Variable> variable = formula.find(std::string(name));
  if (!variable) {
    const bool prefixed = name.starts_with('x');
    const std::string_view digits = name.substr(prefixed || name.starts_with('+') ? 1 : 0);
    const std::int64_t number =
        std::ranges::all_of(digits, isDigit) ? io::NumberScanner(digits).next().value : 0;
    if (number > 0 && number <= formula.variableCount() &&
        (!prefixed || formula.name(number - 1) == name)) {
      variable = number - 1;
    }
  }
  if (!variable) {
    throw std::invalid_argument("--assume: " + quote(word) +
                                " is not a literal of this formula, which has " +
                                counted(formula.variableCount(), "variable"));
  }
  return sign == 0 ? Literal::positive(*variable) : Literal::negative(*variable);
}

std::vector<Literal> parseAssumptions(const Formula& formula,
                                      const std::vector<std::string>& lists) {
  constexpr std::string_view kGaps = " \t\r\n,;";
  std::vector<Literal> literals;
  for (std::string_view rest : lists) {
    while (!rest.empty()) {
      const std::string_view word = rest.substr(0, rest.find_first_of(kGaps));
      rest.remove_prefix(std::min(rest.size(), word.size() + 1));
      const bool dimacsEnd = word == "0" && rest.find_first_not_of(kGaps) == std::string_view::npos;
      if (!word.empty() && !dimacsEnd) literals.push_back(parseAssumption(formula, word));
    }
  }
  return literals;
}

}  // namespace

Formula FormulaInput::read(support::Console& console, Tuning tuning) const {
  console.status("reading the formula");
  // A progress line would write over what the user is typing.
  if (path != "-" || isatty(STDIN_FILENO) == 0) console.start();
  Reading reading = support::readInput(path, {strict, tuning});
  console.warn(reading.warnings);
  console.start();
  const std::vector<Literal> literals = parseAssumptions(reading.formula, assumptions);
  return withAssumptions(std::move(reading.formula), literals);
}

std::string FormulaInput::stemIn(const std::string& folder) const {
  namespace fs = std::filesystem;
  if (path == "-") throw std::invalid_argument("finding the stage files needs the input's name");
  if (!fs::is_directory(folder)) throw FileError({folder, 0, "there is no such folder"});
  // The stage files of a.cnf.gz were written from a.cnf, unless there are some named after
  // a.cnf.gz.
  const fs::path stem = fs::path(path).stem();
  const fs::path ending = fs::path(path).extension();
  bool unpack = ending == ".gz" || ending == ".bz2" || ending == ".xz" || ending == ".zst";
  for (const int part : {1, 2, 3})
    unpack &= !fs::exists(fs::path(folder) / check::stageFileName(stem, part));
  return unpack ? stem.stem() : stem;
}

void requireDistinctFiles(const std::string& input, const std::vector<std::string>& outputs) {
  namespace fs = std::filesystem;
  std::error_code error;
  std::set<fs::path> taken;
  for (const std::string& output : outputs) {
    if (output.empty() || output == "-" || fs::is_other(output, error)) continue;
    if (fs::equivalent(input == "-" ? "/dev/stdin" : input, output, error))
      throw FileError({output, 0, "writing this would replace the input"});
    if (!taken.insert(fs::weakly_canonical(fs::absolute(output), error)).second && !error) {
      throw FileError({output, 0, "two outputs have this one name"});
    }
  }
}

}  // namespace twosat::cli
