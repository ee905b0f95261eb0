#pragma once

#include <cstdlib>

#include "check/check.h"
#include "fast/plain_lines.h"
#include "io/number_scanner.h"
#include "text/text_input.h"

namespace twosat::check {

// The numbers of a stage file, line by line, read as tolerantly as an input. Brackets may surround
// them, and part 1 may have "v:" or "v ->" before the successors.
class StageReader {
 public:
  using Number = io::NumberScanner::Token;

  StageReader(ByteSource& source, const std::string& name, int part);

  // Appends each line to this list as it is read.
  void copyLinesTo(std::vector<std::string>& lines) { copies_ = &lines; }

  bool nextLine();
  // The next number on the line, or a token that is false at its end. Throws FileError for a word.
  Number nextNumber() {
    if (!scanner_) scanner_.emplace(line_, extras_);
    const Number number = scanner_->next();
    if (number && !number.isNumber()) fail(number.complaint());
    sawNumber_ |= number.isNumber();
    return number;
  }
  bool sawNumber() const { return sawNumber_; }
  std::size_t line() { return input_.lines().line(); }

  [[noreturn]] void fail(const std::string& cause) { input_.lines().fail(cause); }

  // Calls visit(literal, place) for the numbers of a fresh line, whose places count from 0. One
  // that is no literal of the formula is a fault.
  template <class Visit>
  void forEachLiteral(Variable variableCount, PartVerdict& verdict, Visit visit) {
    if (const auto plain = fast::parseLiteralLine(line_, variableCount, plain_); !plain.empty()) {
      sawNumber_ = true;
      for (std::size_t place = 0; place < plain.size(); ++place) visit(plain[place], place);
      return;
    }
    for (std::size_t place = 0; const Number number = nextNumber(); ++place) {
      if (number.value != 0 && std::abs(number.value) <= variableCount) {
        visit(Literal::fromDimacs(number.value), place);
      } else {
        reportNoLiteral(number.text, variableCount, verdict);
      }
    }
  }

 private:
  void reportNoLiteral(std::string_view text, Variable variableCount, PartVerdict& verdict);
  TextInput input_;
  io::NumberScanner::Extras extras_;
  std::string_view line_;
  std::optional<io::NumberScanner> scanner_;
  detail::Array<Literal> plain_;
  bool sawNumber_ = false;
  std::vector<std::string>* copies_ = nullptr;
};

}  // namespace twosat::check
