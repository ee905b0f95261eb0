#include "tools/grade/code_tokens.h"

#include <algorithm>
#include <array>

#include "tools/syntax/syntax.h"

namespace twosat::grade {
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
constexpr std::array<std::string_view, 15> kOptional = {
    "const",    "constexpr", "final", "static", "inline", "public", "private", "protected",
    "unsigned", "using",     "pass",  "{",      "}",      ";",      "\\"};
constexpr std::array<std::string_view, 4> kOptionalPrefixes = {"std::", "this->", "this.", "self."};

std::uint8_t kindOfWord(std::string_view word) {
  for (std::size_t i = 0; i < kKeywords.size(); ++i) {
    if (word == kKeywords.at(i)) return static_cast<std::uint8_t>(kFirstKeyword + i);
  }
  return kName;
}

}  // namespace

std::vector<CodeToken> tokensOf(std::string_view code) {
  std::vector<CodeToken> tokens;
  std::size_t skipUntil = 0;
  for (const syntax::Piece& piece : syntax::scan(code)) {
    const std::size_t at = piece.text.data() - code.data();
    for (const std::string_view prefix : kOptionalPrefixes) {
      if (code.substr(at).starts_with(prefix)) skipUntil = at + prefix.size();
    }
    if (!piece.isCode() || piece.afterHash || at < skipUntil ||
        std::ranges::count(kOptional, piece.text) > 0)
      continue;
    using Kind = syntax::Piece::Kind;
    const std::uint8_t kind = piece.kind == Kind::kName     ? kindOfWord(piece.text)
                              : piece.kind == Kind::kNumber ? kNumber
                              : piece.kind == Kind::kString ? kString
                                                            : piece.text[0];
    tokens.push_back({kind, static_cast<std::size_t>(piece.line)});
  }
  return tokens;
}

}  // namespace twosat::grade
