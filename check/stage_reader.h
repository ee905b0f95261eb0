#pragma once

#include <optional>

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
  // The next number on the line. Throws FileError for anything else.
  std::optional<Number> nextNumber();
  std::size_t line() { return input_.lines().line(); }

  [[noreturn]] void fail(const std::string& cause) { input_.lines().fail(cause); }

  // The number as a literal of the formula. If it is none, that is a fault.
  std::optional<Literal> toLiteral(const Number& number, Variable variableCount,
                                   PartVerdict& verdict);

 private:
  io::TextInput input_;
  io::NumberScanner::Extras extras_;
  io::NumberScanner scanner_;
};

}  // namespace twosat::check
