#pragma once

#include <cstdlib>

#include "check/check.h"
#include "io/number_scanner.h"
#include "io/text_input.h"

namespace twosat::check {

// The numbers of a stage file, line by line, read as tolerantly as an input. Brackets may surround
// them, and part 1 may have "v:" or "v ->" before the successors.
class StageReader {
 public:
  using Number = io::NumberScanner::Token;

  StageReader(ByteSource& source, const std::string& name, int part);

  bool nextLine();
  // The next number on the line, or a token that is false at its end. Throws FileError for a word.
  Number nextNumber() {
    const Number number = scanner_.next();
    if (number && !number.isNumber()) fail(number.complaint());
    sawNumber_ |= number.isNumber();
    return number;
  }
  bool sawNumber() const { return sawNumber_; }
  std::size_t line() { return input_.lines().line(); }

  [[noreturn]] void fail(const std::string& cause) { input_.lines().fail(cause); }

  // Whether the number is a literal of the formula. If not, that is a fault.
  bool isLiteral(const Number& number, Variable variableCount, PartVerdict& verdict) {
    if (number.value != 0 && std::abs(number.value) <= variableCount) return true;
    reportNoLiteral(number.text, variableCount, verdict);
    return false;
  }

 private:
  void reportNoLiteral(std::string_view text, Variable variableCount, PartVerdict& verdict);
  io::TextInput input_;
  io::NumberScanner::Extras extras_;
  io::NumberScanner scanner_;
  bool sawNumber_ = false;
};

}  // namespace twosat::check
