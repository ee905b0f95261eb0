// Strings: UTF-8, blanks, and text fit for a message. Every layer may use these.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace twosat {

inline constexpr char32_t kInvalid = 0xFFFD;

struct Character {
  char32_t code;
  std::size_t length;  // in bytes
};

Character firstWideCharacter(std::string_view text);
// The first character of a text that is not empty. A byte that is not UTF-8 gives {kInvalid, 1}.
inline Character firstCharacter(std::string_view text) {
  return (text[0] & 0x80) == 0 ? Character{static_cast<char32_t>(text[0]), 1}
                               : firstWideCharacter(text);
}
bool isUtf8(std::string_view text);
void appendUtf8(std::string& text, char32_t code);

constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool isCapital(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool isSmallLetter(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool isLetter(char c) { return isSmallLetter(c) || isCapital(c); }
// Whether a new word starts between these two, as twice in maxPerDay.
constexpr bool isCamelHump(char before, char c) { return isSmallLetter(before) && isCapital(c); }
constexpr bool isNameCharacter(char c) { return isLetter(c) || isDigit(c) || c == '_'; }
constexpr bool mentions(std::string_view text, std::string_view words) {
  return text.find(words) != std::string_view::npos;
}
constexpr std::string_view between(const char* begin, const char* end) {
  return {begin, static_cast<std::size_t>(end - begin)};
}
std::string commonStart(std::string_view a, std::string_view b);
std::string lowerCase(std::string_view text);
bool isAscii(std::string_view text);
std::size_t characterCount(std::string_view text);

// The length in bytes of the blank that starts the text, or 0.
std::size_t blankLength(std::string_view text);
std::string_view skipBlanks(std::string_view text);
// Without the blanks at its start, and the spaces and tabs at its end.
std::string trimmed(std::string_view text);
// The pieces between any of these characters, also the empty ones. So there is always at least one.
std::vector<std::string> splitAt(std::string_view text, std::string_view separators);

// Valid UTF-8 of at most about `maxBytes`, without control characters other than tab and line feed.
std::string printable(std::string_view text, std::size_t maxBytes = std::string::npos);
// The same, on one line.
std::string printableLine(std::string_view text, std::size_t maxBytes = std::string::npos);
// Someone's words inside our message: short, printable and in quotes.
std::string quote(std::string_view text);
// "a, b and c".
std::string listed(const std::vector<std::string>& items);

// "1 clause", "2 clauses".
std::string counted(std::uint64_t count, std::string_view noun);

}  // namespace twosat
