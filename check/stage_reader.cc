#include "check/stage_reader.h"

#include <cstdlib>

#include "io/text.h"

namespace twosat::check {

using Extras = io::NumberScanner::Extras;

StageReader::StageReader(ByteSource& source, const std::string& name, int part)
    : input_(source, name),
      extras_(part == 1 ? Extras::kBracketsAndArrows : Extras::kBrackets),
      scanner_("") {}

bool StageReader::nextLine() {
  const std::optional<std::string_view> text = input_.nextLine();
  scanner_ = io::NumberScanner(text.value_or(""), extras_);
  return text.has_value();
}

std::optional<StageReader::Number> StageReader::nextNumber() {
  const Number number = scanner_.next();
  if (!number) return std::nullopt;
  if (!number.isNumber()) fail(number.complaint());
  return number;
}

std::optional<Literal> StageReader::toLiteral(const Number& number, Variable variableCount,
                                              PartVerdict& verdict) {
  if (number.value != 0 && std::abs(number.value) <= variableCount)
    return Literal::fromDimacs(number.value);
  verdict.addFault("numbers that are not literals", [&] {
    const std::string n = std::to_string(variableCount);
    return io::quote(number.text) + " on line " + std::to_string(line()) + " is not a literal: " +
           (variableCount == 0 ? "the formula has no variables"
                               : "they run from -" + n + " to " + n + ", without 0");
  });
  return std::nullopt;
}

}  // namespace twosat::check
