// The fast and the careful reader agree on everything, and what they read is solved rightly.
#include <algorithm>
#include <sstream>

#include "tests/fuzz/fuzz.h"
#include "twosat/twosat.h"

namespace twosat::fuzz {
namespace {

void checkSolving(const Formula& formula) {
  std::ostringstream text;
  writeDimacs(text, formula);
  require(std::ranges::equal(readText(text.str(), "f", {.strict = true}).formula.clauses(),
                             formula.clauses()),
          "DIMACS reads back");
  const Result fast = solve(formula, {.tuning = {1, 0}});
  require(fast.satisfiable() == solve(formula, {.algorithm = Algorithm::kPropagate}).satisfiable(),
          "verdicts agree");
  require(fast.satisfiable() ? fast.model().satisfies(formula) : fast.refutation().isComplete(),
          "answers have a reason");
}

std::string outcome(std::string_view bytes, Tuning tuning) {
  std::string text;
  try {
    const auto [formula, warnings] = readText(bytes, "f", {.tuning = tuning});
    text = std::to_string(formula.variableCount());
    for (std::size_t i = 0; i < formula.clauseCount(); ++i)
      text += toString(formula, formula.clauses()[i]) + std::to_string(formula.lineOf(i));
    for (const Diagnostic& warning : warnings) text += warning.asWarning();
    if (formula.variableCount() < 200 && tuning.threshold == Tuning::plain().threshold)
      checkSolving(formula);
  } catch (const FileError& error) {
    text = error.what();
  }
  requirePrintable(text);
  return text;
}

}  // namespace

void test(std::string_view bytes) {
  require(outcome(bytes, {1, 2 + bytes.size() % 8}) == outcome(bytes, Tuning::plain()),
          "both readers agree");
}

}  // namespace twosat::fuzz
