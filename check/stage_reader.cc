#include "check/stage_reader.h"

#include "base/strings.h"

namespace twosat::check {

using Extras = io::NumberScanner::Extras;

StageReader::StageReader(ByteSource& source, const std::string& name, int part)
    : input_(source, name), extras_(part == 1 ? Extras::kBracketsAndArrows : Extras::kBrackets) {}

bool StageReader::nextLine() {
  const std::optional<std::string_view> text = input_.nextLine();
  line_ = text.value_or("");
  if (text && copies_ != nullptr && copies_->size() < Marks::kMostLines)
    copies_->push_back(printableLine(line_, 4000));
  scanner_.reset();
  return text.has_value();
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
