// What the dialects made of numbers share: the header's counts, the limits and the fast path.
#pragma once

#include <optional>

#include "fast/plain_lines.h"
#include "io/dialect.h"
#include "io/number_scanner.h"
#include "text/text_input.h"
#include "twosat/read.h"

namespace twosat::io {

class NumericReader {
 public:
  NumericReader(TextInput& input, const Preamble& preamble, const ReadOptions& options)
      : input_(input), preamble_(preamble), options_(options) {}
  virtual ~NumericReader() = default;

  Reading read() &&;

 protected:
  virtual void readLine(std::string_view line) = 0;
  // Whether readLine() would now take each such line as one clause, and have nothing to say.
  virtual bool expectsPlainLines(bool endInZero) const = 0;
  virtual void sawSingleCount(std::int64_t /*count*/) {}
  virtual void finish() = 0;
  // Whether this many clauses under a header that announces another number need only a warning.
  virtual bool toleratesCount(std::size_t declared, std::size_t found) const = 0;

  // The next number of a clause line, or nothing at its end.
  std::optional<std::int64_t> nextNumber(NumberScanner& scanner, std::string_view line) const;
  // Deals with a variable above the header's N as the dialect demands.
  Literal toLiteral(std::int64_t number);
  void declareClauses(const NumberScanner::Token& count);
  std::optional<std::size_t> declaredClauses() const { return declaredClauses_; }
  std::size_t clauseCount() const { return reading_.formula.clauseCount(); }
  void addClause(Clause clause, std::size_t line);
  // For what is odd, but cannot change the answer.
  void warn(std::size_t line, std::string cause);
  // For what looks damaged. With `relaxed`, it returns, and the file is taken as it stands.
  void refuseUnlessRelaxed(std::size_t line, const std::string& cause) const;
  LineSplitter& lines() const { return input_.lines(); }

 private:
  void readPreamble();
  void checkCount();
  void readHeader(std::string_view line);
  void readBlock(std::string_view text, std::span<const fast::PlainLines> runs);
  bool mayTake(const fast::PlainLines& run) const;
  void takeLine(std::string_view line);
  void noteShownVariables(std::string_view line);

  TextInput& input_;
  Preamble preamble_;
  ReadOptions options_;
  Reading reading_;
  std::optional<std::size_t> declaredClauses_;
  std::size_t declaredOnLine_ = 0;
  std::vector<std::int64_t> shown_;
  bool grew_ = false;
};

// The assignment's dialect and the single count: one clause a line.
Reading readClauseLines(TextInput& input, const Preamble& preamble, const ReadOptions& options);
// DIMACS, with or without its header: clauses end with 0.
Reading readDimacs(TextInput& input, const Preamble& preamble, const ReadOptions& options);

}  // namespace twosat::io
