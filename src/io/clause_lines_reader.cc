// The assignment's dialect: after the header, one clause of one or two literals a line.
#include "io/clause_builder.h"
#include "io/numeric_reader.h"
#include "io/other_formats.h"

namespace twosat::io {
namespace {

constexpr const char* kVariableZero = "there is no variable 0: variables are numbered from 1";

class ClauseLinesReader final : public NumericReader {
 public:
  using NumericReader::NumericReader;

 private:
  // While the file may hold several formulas, an error waits: that would be the better thing to
  // say.
  void readLine(std::string_view line) override {
    if (several_) several_->take(line);
    try {
      if (!firstError_) readClause(line);
    } catch (const FileError& error) {
      firstError_ = error.diagnostic();
      if (const auto complaint = complaintAboutValues(line))
        firstError_ = {lines().name(), lines().line(), *complaint};
    }
    if (firstError_ && !mayBeSeveral()) throw FileError(*firstError_);
  }

  void sawSingleCount(std::int64_t count) override { several_.emplace(count_ = count); }
  bool mayBeSeveral() const { return several_ && several_->stillPossible(); }

  void finish() override {
    if (several_ && several_->fitsExactly() && (count_ > 1 || firstError_)) {
      lines().failAt(
          0, count_ > 1 ? "this file holds several formulas: a count of " + std::to_string(count_) +
                              ", then each with its own header. Put each in a file of its own"
                        : "this file opens with a count of formulas, as one that holds several "
                          "does. Remove that line");
    }
    if (firstError_) throw FileError(*firstError_);
    if (loneNumber_ && clauseCount() == static_cast<std::size_t>(*loneNumber_) + 1)
      refuseLoneNumber();
  }

  // The handout's own sample has the header "4 6" above five clauses.
  bool toleratesCount(std::size_t declared, std::size_t found) const override {
    return !several_ && found > 0 && found + 1 == declared;
  }

  // Under a single count, a number alone on the first line is M if it cannot be a literal.
  bool readsClauseCount(std::string_view line) {
    if (!several_ || firstClauseLine_ != 0 || declaredClauses()) return false;
    NumberScanner scanner(line);
    const NumberScanner::Token token = scanner.next();
    if (!token.isNumber() || token.value < 0 || scanner.next()) return false;
    if (token.value == 0 || token.value > count_) {
      declareClauses(token);
      return true;
    }
    loneNumber_ = token.value;
    return false;
  }

  [[noreturn]] void refuseLoneNumber() const {
    const std::string number = std::to_string(loneNumber_.value_or(0));
    lines().failAt(firstClauseLine_,
                   "is " + number + " the number of clauses, or a clause? Write '" +
                       std::to_string(count_) + ' ' + number +
                       "' on one line, or else write the number of clauses beside the " +
                       std::to_string(count_) + " above");
  }

  // "(1, -2)". A spreadsheet may write -1 as "(1)", so that needs such a pair before it.
  std::string_view withoutBrackets(std::string_view line) {
    const std::string_view text = skipBlanks(line);
    if (!text.starts_with('(') && !text.starts_with('[')) return line;
    const std::size_t close = text.find(text[0] == '(' ? ')' : ']');
    if (close == std::string_view::npos || NumberScanner(text.substr(close + 1)).next())
      return line;
    const std::string_view inside = text.substr(1, close - 1);
    sawBrackets_ |= inside.find_first_of(", ") != std::string_view::npos;
    return sawBrackets_ && NumberScanner(inside).next() ? inside : line;
  }

  void readClause(std::string_view line) {
    if (readsClauseCount(line)) return;
    line = withoutBrackets(line);
    NumberScanner scanner(line);
    ClauseBuilder clause;
    int numbers = 0;
    bool endsInZero = false;
    while (const std::optional<std::int64_t> number = nextNumber(scanner, line)) {
      if (endsInZero || (*number == 0 && clause.isEmpty())) lines().fail(kVariableZero);
      endsInZero = *number == 0;
      if (!endsInZero && !clause.add(toLiteral(*number))) lines().fail(kNotTwoSat);
      numbers = std::min(numbers + 1, 4);
    }
    if (clause.isEmpty()) return;
    // With a final 0, this is a clause with a repeated literal.
    if (const auto complaint =
            numbers == 4 && !endsInZero ? complaintAboutValues(line) : std::nullopt)
      lines().fail(*complaint);
    checkEnding(endsInZero);
    zeroEndsClauses_ |= endsInZero && numbers >= 3;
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
    if (endsInZero && loneNumber_) refuseLoneNumber();
    if (endsInZero) lines().fail(zeroButNotOn(firstClauseLine_));
    if (!zeroEndsClauses_) lines().failAt(firstClauseLine_, zeroButNotOn(lines().line()));
    refuseUnlessRelaxed(
        lines().line(),
        "this clause does not end with 0, but those before it do. If it is whole, add the 0");
  }

  bool expectsPlainLines(bool endInZero) const override {
    return !mayBeSeveral() && firstClauseLine_ != 0 &&
           (endInZero ? zeroEndsClauses_ : !firstEndsInZero_);
  }

  std::optional<SeveralFormulas> several_;
  std::int64_t count_ = 0;
  bool sawBrackets_ = false;
  std::optional<std::int64_t> loneNumber_;  // a first clause that could also be M
  std::optional<Diagnostic> firstError_;
  std::size_t firstClauseLine_ = 0;
  bool firstEndsInZero_ = false;
  bool zeroEndsClauses_ = false;  // a 0 has followed two literals, so it is surely an end mark
};

}  // namespace

Reading readClauseLines(TextInput& input, const Preamble& preamble, const ReadOptions& options) {
  return ClauseLinesReader(input, preamble, options).read();
}

}  // namespace twosat::io
