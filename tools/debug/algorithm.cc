#include "tools/debug/algorithm.h"

#include <algorithm>

#include "base/strings.h"
#include "tools/syntax/syntax.h"

namespace twosat::debug {
namespace {

// " reverse adj " for reverseAdj, reverse_adj or REVERSE_ADJ2.
std::string wordsOf(std::string_view name) {
  std::string words = " ";
  for (std::size_t i = 0; i < name.size(); ++i) {
    const bool startsAWord = i > 0 && isCamelHump(name[i - 1], name[i]);
    if ((startsAWord || !isLetter(name[i])) && words.back() != ' ') words += ' ';
    if (isLetter(name[i])) words += name[i];
  }
  return lowerCase(words.back() == ' ' ? words : words + ' ');
}

bool hasOneOf(const std::string& words, std::initializer_list<std::string> wanted) {
  return std::ranges::any_of(
      wanted, [&](const std::string& word) { return mentions(words, ' ' + word + ' '); });
}

bool namesALowLink(const std::string& words) {
  return hasOneOf(words, {"low", "lows", "lowest", "lowlink", "lowlinks"});
}

bool namesATranspose(const std::string& words) {
  return hasOneOf(words, {"kosaraju", "transpose", "transposed", "gt", "rg", "radj", "adjt",
                          "rgraph", "revadj", "revgraph"}) ||
         (hasOneOf(words, {"r", "t", "rev", "reverse", "reversed"}) &&
          hasOneOf(words, {"g", "graph", "adj", "adjacency", "edges"}));
}

}  // namespace

SearchAlgorithm algorithmOf(const support::Files& sources) {
  bool hasLowLinks = false;
  bool hasTranspose = false;
  for (const auto& [file, code] : sources) {
    if (!syntax::isCode(file)) continue;
    for (const syntax::Piece& piece : syntax::scan(code)) {
      if (piece.kind != syntax::Piece::Kind::kName || piece.afterHash) continue;
      const std::string words = wordsOf(piece.text);
      hasLowLinks |= namesALowLink(words);
      hasTranspose |= namesATranspose(words);
    }
  }
  if (hasLowLinks == hasTranspose) return SearchAlgorithm::kUnknown;
  return hasLowLinks ? SearchAlgorithm::kTarjan : SearchAlgorithm::kKosaraju;
}

}  // namespace twosat::debug
