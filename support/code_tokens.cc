#include "support/code_tokens.h"

#include <algorithm>
#include <array>

#include "base/strings.h"

namespace twosat::support {
namespace {

// The kind of a sign is its own character, and that of a keyword lies above those.
constexpr std::uint8_t kName = 'a';
constexpr std::uint8_t kNumber = '0';
constexpr std::uint8_t kString = '"';
constexpr std::uint8_t kFirstKeyword = 128;

// These give a program its shape. The name of a type does not, and counts as any other name.
constexpr std::array<std::string_view, 24> kKeywords = {
    "if",    "else",     "elif",   "for", "while", "do",    "switch", "case",
    "break", "continue", "return", "new", "try",   "catch", "throw",  "class",
    "def",   "in",       "not",    "and", "or",    "is",    "lambda", "yield"};

// These can be added or taken away without understanding the code.
constexpr std::array<std::string_view, 14> kOptionalWords = {
    "const",     "constexpr", "final", "static", "inline", "public", "private",
    "protected", "unsigned",  "using", "std::",  "this->", "this.",  "self."};
constexpr std::string_view kOptionalSigns = "{};\\";

bool isPartOfAWord(char c) { return isNameCharacter(c) || (c & 0x80) != 0; }

std::size_t lengthUpTo(std::string_view text, std::string_view end, std::size_t from) {
  const std::size_t at = text.find(end, from);
  return at == std::string_view::npos ? text.size() : at + end.size();
}

// Of what the text starts with, if that is to be passed over; or else 0. A line with # is a comment
// in Python, and in C++ mostly an #include.
std::size_t lengthToSkip(std::string_view text) {
  if (text.starts_with("//") || text.starts_with('#')) return lengthUpTo(text, "\n", 0);
  if (text.starts_with("/*")) return lengthUpTo(text, "*/", 2);
  if (text.starts_with(R"(""")") || text.starts_with("'''"))
    return lengthUpTo(text, text.substr(0, 3), 3);
  for (const std::string_view word : kOptionalWords) {
    if (text.starts_with(word) &&
        (!isLetter(word.back()) || text.size() == word.size() || !isPartOfAWord(text[word.size()])))
      return word.size();
  }
  if (text[0] == '\n' || text[0] == '\r' || mentions(kOptionalSigns, text.substr(0, 1))) return 1;
  return blankLength(text);
}

// A quote that is not closed on its line stands for itself, as in 1'000.
std::size_t lengthOfString(std::string_view text) {
  for (std::size_t at = 1; at < text.size() && text[at] != '\n'; at += text[at] == '\\' ? 2 : 1) {
    if (text[at] == text[0]) return at + 1;
  }
  return 1;
}

std::uint8_t kindOfWord(std::string_view word) {
  for (std::size_t i = 0; i < kKeywords.size(); ++i) {
    if (word == kKeywords.at(i)) return static_cast<std::uint8_t>(kFirstKeyword + i);
  }
  return isDigit(word[0]) ? kNumber : kName;
}

}  // namespace

std::vector<CodeToken> tokensOf(std::string_view code) {
  std::vector<CodeToken> tokens;
  for (std::size_t line = 1; !code.empty();) {
    std::size_t length = lengthToSkip(code);
    if (length > 0) {
      line += std::ranges::count(code.substr(0, length), '\n');
    } else if (code[0] == '"' || code[0] == '\'') {
      length = lengthOfString(code);
      tokens.push_back({kString, line});
    } else if (isPartOfAWord(code[0])) {
      length = std::ranges::find_if_not(code, isPartOfAWord) - code.begin();
      const std::uint8_t kind = kindOfWord(code.substr(0, length));
      tokens.push_back({kind, line, kind == kName ? code.substr(0, length) : ""});
    } else {
      length = 1;
      tokens.push_back({static_cast<std::uint8_t>(code[0]), line});
    }
    code.remove_prefix(length);
  }
  return tokens;
}

}  // namespace twosat::support
