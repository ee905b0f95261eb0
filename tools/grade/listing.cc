#include "tools/grade/listing.h"

#include "base/strings.h"
#include "tools/syntax/syntax.h"

namespace twosat::grade {

support::Values listingOf(const std::string& code, std::size_t firstLine, std::size_t mostLines,
                          const std::map<std::size_t, Pointer>& pointers) {
  constexpr std::size_t kLongestLine = 1000;
  const std::vector<std::string> texts = syntax::linesOf(code);
  support::ValueList lines;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    const Pointer pointer =
        pointers.contains(firstLine + i) ? pointers.at(firstLine + i) : Pointer();
    if (i >= mostLines && pointer.anchor.empty()) continue;
    lines.emplace_back(support::Values{{"number", std::to_string(firstLine + i)},
                                       {"text", printable(texts[i], kLongestLine)},
                                       {"anchor", support::ifAny(pointer.anchor)},
                                       {"found", support::ifAny(pointer.text)}});
  }
  const std::size_t leftOut = texts.size() - lines.size();
  return {{"lines", lines},
          {"linesLeftOut", support::ifAny(leftOut > 0 ? counted(leftOut, "more line") : "")}};
}

}  // namespace twosat::grade
