// DIMACS CNF: a clause ends with 0, and clauses may share or span lines.
#include <utility>
#include <vector>

#include "base/strings.h"
#include "io/clause_builder.h"
#include "io/numeric_reader.h"

namespace twosat::io {
namespace {

constexpr const char* kMayBeCutOff =
    "the last clause does not end with 0, so the file may be cut off. If it is whole, add the 0";

// "1 2 0c why" and "1 2 0 comment": a c after the 0 that ends a clause.
std::string_view withoutGluedComment(std::string_view line) {
  const std::string_view before = line.substr(0, line.find_first_of("cC"));
  const std::size_t zero = before.find_last_not_of(" \t");
  const bool afterZero = zero != std::string_view::npos && before[zero] == '0' &&
                         (zero == 0 || before[zero - 1] == ' ' || before[zero - 1] == '\t');
  return afterZero ? before : line;
}

class DimacsReader final : public NumericReader {
 public:
  DimacsReader(TextInput& input, const Preamble& preamble, const ReadOptions& options)
      : NumericReader(input, preamble, options), hasHeader_(preamble.dialect == Dialect::kDimacs) {}

 private:
  struct HeldLine {
    Clause clause;
    std::size_t line;
  };

  void readLine(std::string_view line) override {
    if ((hasHeader_ || sawZero_) && isDimacsComment(line)) return;
    line = withoutGluedComment(line);
    if (endLine_ != 0) return readPastEnd(line);
    NumberScanner scanner(line);
    if (NumberScanner(scanner).next().text.starts_with('%')) {
      endLine_ = lines().line();
      return;
    }

    while (const std::optional<std::int64_t> number = nextNumber(scanner, line)) {
      if (*number != 0) {
        addLiteral(toLiteral(*number), lines().line());
        continue;
      }
      if (!sawZero_) joinHeldLines();
      const std::size_t start = open_.isEmpty() ? lines().line() : openLine_;
      addClause(open_.take(), start);
    }
    // Until a 0 turns up, this may be a file that has none and means a clause a line.
    if (!sawZero_ && !open_.isEmpty()) held_.push_back({open_.take(), lines().line()});
  }

  void addLiteral(Literal literal, std::size_t line) {
    if (open_.isEmpty()) openLine_ = line;
    if (open_.add(literal)) return;
    const std::string where = openLine_ == line ? "" : " after line " + std::to_string(openLine_);
    lines().failAt(line, std::string(kNotTwoSat) + " (or a 0 is missing" + where + ")");
  }

  // The first 0 shows that all the lines before it belong to one clause.
  void joinHeldLines() {
    sawZero_ = true;
    if (!open_.isEmpty()) held_.push_back({open_.take(), lines().line()});
    for (const HeldLine& held : std::exchange(held_, {})) {
      addLiteral(held.clause.first, held.line);
      addLiteral(held.clause.second, held.line);
    }
  }

  // SATLIB's files end with "%" and "0". Other programs take % for the start of a comment.
  void readPastEnd(std::string_view line) const {
    NumberScanner scanner(line);
    for (auto token = scanner.next(); token.isNumber(); token = scanner.next()) {
      if (token.value != 0)
        lines().fail("this clause stands after the % on line " + std::to_string(endLine_) +
                     ", which ends the formula. Remove that line, or else the clauses after it");
    }
  }

  bool expectsPlainLines(bool endInZero) const override {
    return endInZero && sawZero_ && open_.isEmpty() && endLine_ == 0;
  }

  void finish() override {
    if (!open_.isEmpty()) finishLastClause();
    if (hasHeader_ && held_.size() == 1 && !lines().lastLineIsWhole())
      refuseUnlessRelaxed(held_.front().line, kMayBeCutOff);
    if (hasHeader_ && !held_.empty())
      warn(held_.front().line, "no clause ends with 0, so each line is read as one clause");
    for (const HeldLine& held : held_) addClause(held.clause, held.line);
  }

  // Nothing is missing if the clause has two literals and its line end, and completes the count.
  void finishLastClause() {
    const Clause last = open_.take();
    if (last.isUnit() || !lines().lastLineIsWhole() || declaredClauses() != clauseCount() + 1) {
      refuseUnlessRelaxed(openLine_, kMayBeCutOff);
    } else {
      warn(openLine_, "the last clause does not end with 0");
    }
    addClause(last, openLine_);
  }

  // Without any 0, only the count shows that no clause spans two lines.
  bool toleratesCount(std::size_t declared, std::size_t found) const override {
    return found > declared && sawZero_;
  }

  bool hasHeader_;
  ClauseBuilder open_;
  std::size_t openLine_ = 0;
  bool sawZero_ = false;
  std::vector<HeldLine> held_;
  std::size_t endLine_ = 0;  // of the %
};

}  // namespace

Reading readDimacs(TextInput& input, const Preamble& preamble, const ReadOptions& options) {
  return DimacsReader(input, preamble, options).read();
}

}  // namespace twosat::io
