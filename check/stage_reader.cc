#include "check/stage_reader.h"

#include "base/text.h"
#include "fast/digits.h"

namespace twosat::check {

using Extras = io::NumberScanner::Extras;

StageReader::StageReader(ByteSource& source, const std::string& name, int part)
    : input_(source, name), extras_(part == 1 ? Extras::kBracketsAndArrows : Extras::kBrackets) {}

bool StageReader::nextLine() {
  const std::optional<std::string_view> text = input_.nextLine();
  line_ = text.value_or("");
  scanner_.reset();
  return text.has_value();
}

// A line lies in a Block, so eight bytes can be read from anywhere in it.
std::span<const Literal> StageReader::plainLiterals(Variable variableCount) {
  if (plain_.size() <= line_.size() / 2) plain_.resize(line_.size() / 2 + 1);
  Literal* next = plain_.data();
  const char* const end = line_.data() + line_.size();
  for (const char* at = line_.data(); at < end; ++at) {
    // The first character is a sign or a digit. Not waiting to see which finds the end sooner.
    const char* const after = at + 1 + fast::readDigits(at + 1).length;
    const std::uint32_t negative = *at == '-' ? 1 : 0;
    const auto [number, length] = fast::readDigits(at + negative);
    if (length == 0 || at + negative + length != after || at[negative] == '0' ||
        number > variableCount)
      return {};
    at = after;
    if (at != end && *at != ' ') return {};
    *next++ = Literal::fromIndex(2 * (number - 1) + negative);
  }
  sawNumber_ |= next != plain_.data();
  return {plain_.data(), next};
}

void StageReader::reportNoLiteral(std::string_view text, Variable variableCount,
                                  PartVerdict& verdict) {
  verdict.addFault("numbers that are not literals", [&] {
    const std::string n = std::to_string(variableCount);
    return quote(text) + " on line " + std::to_string(line()) + " is not a literal: " +
           (variableCount == 0 ? "the formula has no variables"
                               : "they run from -" + n + " to " + n + ", without 0");
  });
}

}  // namespace twosat::check
