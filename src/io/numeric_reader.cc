#include "io/numeric_reader.h"

#include <cstdlib>

#include "base/strings.h"
#include "fast/block_pipeline.h"
#include "io/other_formats.h"

namespace twosat::io {
namespace {

constexpr const char* kVariableLimit = "is above the limit of 100,000,000 variables";
constexpr const char* kClauseLimit = "is above the limit of 500,000,000 clauses";

}  // namespace

Reading NumericReader::read() && {
  readPreamble();
  if (options_.tuning.isPlain()) {
    while (const std::optional<std::string_view> line = input_.nextLine()) takeLine(*line);
  } else {
    fast::readBlocks(
        input_.restOfBlock(), [&](Block& block) { return input_.blocks().next(block); },
        options_.tuning, [&](std::string_view text, auto runs) { readBlock(text, runs); });
  }
  finish();
  checkCount();
  for (const std::int64_t number : shown_) {
    if (number <= reading_.formula.variableCount()) reading_.formula.show(number - 1);
  }
  return std::move(reading_);
}

// A wrong count may mean that the file is cut off, or that its first clause passed for a header.
void NumericReader::checkCount() {
  const std::size_t found = clauseCount();
  if (!declaredClauses_ || *declaredClauses_ == found || options_.relaxed) return;
  const std::string cause = "the header says " + counted(*declaredClauses_, "clause") +
                            ", but the file has " + std::to_string(found);
  if (toleratesCount(*declaredClauses_, found)) return warn(declaredOnLine_, cause);
  const std::string ifNoHeader = preamble_.dialect == Dialect::kCounts
                                     ? ". If this line is a clause, put a header above it"
                                     : "";
  refuseUnlessRelaxed(declaredOnLine_, cause + ifNoHeader +
                                           ". If no clause is missing, correct the count to " +
                                           std::to_string(found));
}

void NumericReader::readPreamble() {
  while (lines().line() + 1 < preamble_.firstLine)
    noteShownVariables(input_.nextLine().value_or(""));
  if (preamble_.titleLine != 0) {
    warn(preamble_.titleLine, "this text was skipped as a title; the formula starts on line " +
                                  std::to_string(preamble_.firstLine));
  }
  const std::string_view first = input_.nextLine().value();
  if (preamble_.dialect != Dialect::kNoHeader) return readHeader(first);
  warn(preamble_.firstLine,
       "no header: this line is read as a clause, and the largest variable gives their number");
  readLine(first);
}

void NumericReader::readHeader(std::string_view line) {
  const bool dimacs = preamble_.dialect == Dialect::kDimacs;
  const std::string expected = dimacs ? "the header should be 'p cnf VARIABLES CLAUSES'"
                                      : "the header should be 'VARIABLES CLAUSES' or 'VARIABLES'";
  NumberScanner scanner(line);
  if (dimacs) {
    scanner.next();
    scanner.next();
  }
  const NumberScanner::Token variables = scanner.next();
  const NumberScanner::Token clauses = scanner.next();
  const NumberScanner::Token extra = clauses ? scanner.next() : clauses;
  for (const NumberScanner::Token& token : {variables, clauses, extra}) {
    if (token && !token.isNumber()) lines().fail(token.complaint() + "; " + expected);
    if (token.value < 0 && !(dimacs && extra))
      lines().fail(quote(token.text) + " is negative; " + expected);
  }
  if (!variables || (dimacs && !clauses)) lines().fail(expected);
  if (extra)
    lines().fail(expected +
                 (dimacs ? "; a clause cannot be on the header's line"
                         : "; a clause cannot be on the header's line, nor have three literals"));
  if (variables.value > kMaxVariables) lines().fail(quote(variables.text) + ' ' + kVariableLimit);

  reading_.formula.growTo(variables.value);
  if (!clauses) return sawSingleCount(variables.value);
  declareClauses(clauses);
}

void NumericReader::declareClauses(const NumberScanner::Token& count) {
  if (count.value > std::int64_t{kMaxClauses}) lines().fail(quote(count.text) + ' ' + kClauseLimit);
  declaredClauses_ = count.value;
  declaredOnLine_ = lines().line();
  // The count may be a lie, but the file's size is not.
  reading_.formula.reserveClauses(std::min(*declaredClauses_, input_.sizeHint() / 4));
}

void NumericReader::readBlock(std::string_view text, std::span<const fast::PlainLines> runs) {
  Formula& formula = reading_.formula;
  for (const fast::PlainLines& run : runs) {
    while (text.data() < run.text.data()) takeLine(lines().take(text));
    // The general parser goes on for as long as it may have something to say.
    std::span<const Clause> clauses = run.clauses;
    for (; !clauses.empty() && !mayTake(run); clauses = clauses.subspan(1))
      takeLine(lines().take(text));
    if (clauses.empty()) continue;
    formula.growTo(run.variableCount);
    formula.addClauses(clauses, lines().line() + 1);
    lines().skip(clauses.size());
    text.remove_prefix(run.text.data() + run.text.size() - text.data());
  }
  while (!text.empty()) takeLine(lines().take(text));
}

bool NumericReader::mayTake(const fast::PlainLines& run) const {
  const bool mayGrow = preamble_.dialect == Dialect::kNoHeader || grew_;
  return expectsPlainLines(run.endInZero) && !lines().pastEndMark() &&
         (mayGrow || run.variableCount <= reading_.formula.variableCount()) &&
         run.clauses.size() <= kMaxClauses - clauseCount();
}

void NumericReader::takeLine(std::string_view line) {
  noteShownVariables(line);
  readLine(line);
}

// Model counters name the variables of a projection in comments. As a comment, this is never wrong.
void NumericReader::noteShownVariables(std::string_view line) {
  if (line.empty() || isDigit(line[0]) || line[0] == '-') return;
  NumberScanner scanner(skipBlanks(line).starts_with('c') ? skipBlanks(line).substr(1) : "");
  const std::string_view word = scanner.next().text;
  if (word != "ind" && (word != "p" || scanner.next().text != "show")) return;
  for (auto token = scanner.next(); token.isNumber() && token.value > 0; token = scanner.next())
    shown_.push_back(token.value);
}

std::optional<std::int64_t> NumericReader::nextNumber(NumberScanner& scanner,
                                                      std::string_view line) const {
  const NumberScanner::Token token = scanner.next();
  if (!token) return std::nullopt;
  if (!token.isNumber()) {
    lines().fail(
        isDimacsHeader(line)
            ? "a second header, so this file holds several formulas; the first began on line " +
                  std::to_string(preamble_.firstLine)
            : complaintAboutFormat(line).value_or(token.complaint()));
  }
  if (std::abs(token.value) > kMaxVariables) lines().fail(quote(token.text) + ' ' + kVariableLimit);
  return token.value;
}

Literal NumericReader::toLiteral(std::int64_t number) {
  const Literal literal = Literal::fromDimacs(number);
  Formula& formula = reading_.formula;
  if (literal.variable() < formula.variableCount()) return literal;

  if (preamble_.dialect != Dialect::kNoHeader && !grew_) {
    const std::string cause = "variable " + std::to_string(std::abs(number)) + " is above the " +
                              counted(formula.variableCount(), "variable") + " declared";
    if (preamble_.dialect == Dialect::kCounts) {
      const std::string title =
          preamble_.titleLine == 0
              ? ""
              : ", and line " + std::to_string(preamble_.titleLine) + " as a title";
      lines().fail(cause + " (line " + std::to_string(preamble_.firstLine) +
                   " was read as the header" + title + ')');
    }
    warn(lines().line(), cause + " in the header");
    grew_ = true;
  }
  formula.growTo(literal.variable() + 1);
  return literal;
}

void NumericReader::addClause(Clause clause, std::size_t line) {
  if (reading_.formula.clauseCount() == kMaxClauses) {
    lines().failAt(line, std::string("this clause ") + kClauseLimit);
  }
  reading_.formula.addClause(clause, line);
}

void NumericReader::warn(std::size_t line, std::string cause) {
  if (options_.strict) lines().failAt(line, std::move(cause));
  reading_.warnings.push_back({lines().name(), line, std::move(cause)});
}

void NumericReader::refuseUnlessRelaxed(std::size_t line, const std::string& cause) const {
  if (!options_.relaxed) lines().failAt(line, cause + ", or give twosat the option --relaxed");
}

}  // namespace twosat::io
