// The assignment's dialect: after the header, one clause of one or two literals a line.
#include "io/clause_builder.h"
#include "io/numeric_reader.h"

namespace twosat::io {
namespace {

constexpr const char* kVariableZero = "there is no variable 0: variables are numbered from 1";

class ClauseLinesReader final : public NumericReader {
 public:
  using NumericReader::NumericReader;

 private:
  void readLine(std::string_view line) override {
    NumberScanner scanner(line);
    ClauseBuilder clause;
    int numbers = 0;
    bool endsInZero = false;
    while (const std::optional<std::int64_t> number = nextNumber(scanner, line)) {
      if (endsInZero || (*number == 0 && clause.isEmpty())) lines().fail(kVariableZero);
      endsInZero = *number == 0;
      if (!endsInZero && !clause.add(toLiteral(*number))) lines().fail(kNotTwoSat);
      numbers = std::min(numbers + 1, 3);
    }
    if (clause.isEmpty()) return;
    checkEnding(endsInZero);
    zeroEndsClauses_ |= endsInZero && numbers == 3;
    addClause(clause.take(), lines().line());
  }

  // A 0 is an end mark only if every clause has one. Otherwise "3 0" may name a variable 0.
  void checkEnding(bool endsInZero) {
    if (firstClauseLine_ == 0) {
      firstClauseLine_ = lines().line();
      firstEndsInZero_ = endsInZero;
    }
    if (endsInZero == firstEndsInZero_) return;
    const auto zeroButNotOn = [](std::size_t line) {
      return std::string(kVariableZero) + " (a 0 may end every clause or none, and line " +
             std::to_string(line) + " has none)";
    };
    if (endsInZero) lines().fail(zeroButNotOn(firstClauseLine_));
    if (!zeroEndsClauses_) lines().failAt(firstClauseLine_, zeroButNotOn(lines().line()));
    lines().fail("this clause does not end with 0, but those before it do");
  }

  bool expectsPlainLines(bool endInZero) const override {
    return firstClauseLine_ != 0 && (endInZero ? zeroEndsClauses_ : !firstEndsInZero_);
  }

  std::size_t firstClauseLine_ = 0;
  bool firstEndsInZero_ = false;
  bool zeroEndsClauses_ = false;  // a 0 has followed two literals, so it is surely an end mark
};

}  // namespace

Reading readClauseLines(TextInput& input, const Opening& opening, const ReadOptions& options) {
  return ClauseLinesReader(input, opening, options).read();
}

}  // namespace twosat::io
