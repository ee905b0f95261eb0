#include "tools/submission/same_name.h"

#include <algorithm>
#include <functional>
#include <string_view>
#include <utility>
#include <vector>

#include "base/strings.h"
#include "text/unicode.h"

namespace twosat::submission {
namespace {

using Words = std::vector<std::string>;

// The longest first, and without the punctuation that platforms drop from file names.
Words wordsOfName(const std::string& name) {
  Words words(1);
  for (const char c : caseless(name)) {
    if (isLetter(c) || isDigit(c) || (c & 0x80) != 0) words.back() += c;
    if (mentions(" ,_", {&c, 1})) words.emplace_back();
  }
  std::erase(words, "");
  std::ranges::sort(words, std::greater(), &std::string::size);
  return words;
}

// If some of the pieces, put together, are the whole word, this takes them away.
bool takePiecesOf(std::string_view word, Words& pieces) {
  Words left = pieces;
  while (!word.empty()) {
    const auto next = std::ranges::find_if(
        left, [&](const std::string& piece) { return word.starts_with(piece); });
    if (next == left.end()) return false;
    word.remove_prefix(next->size());
    left.erase(next);
  }
  pieces = std::move(left);
  return true;
}

// Whether the pieces make up all of the words, or at least two of them, with no piece left over.
bool makeUp(Words pieces, const Words& words) {
  std::size_t made = 0;
  for (const std::string& word : words) made += takePiecesOf(word, pieces) ? 1 : 0;
  return pieces.empty() && (made >= 2 || (made == 1 && words.size() == 1));
}

}  // namespace

bool isSameName(const std::string& a, const std::string& b) {
  return makeUp(wordsOfName(a), wordsOfName(b)) || makeUp(wordsOfName(b), wordsOfName(a));
}

}  // namespace twosat::submission
