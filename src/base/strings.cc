#include "base/strings.h"

#include <algorithm>
#include <array>
#include <bit>

namespace twosat {
namespace {

bool isControl(char32_t code) {
  const bool reordersText =
      (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
  return (code < 0x20 && code != '\n' && code != '\t') || (code >= 0x7F && code < 0xA0) ||
         reordersText || code == 0xFFFE || code == 0xFFFF;
}

}  // namespace

Character firstWideCharacter(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length <= 1 || length > 4 || length > text.size()) return {kInvalid, 1};

  char32_t code = lead & (0x7FU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return {kInvalid, 1};
    code = code << 6 | (byte & 0x3F);
  }
  constexpr std::array<char32_t, 5> kSmallest = {0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < kSmallest[length] || code > 0x10FFFF || surrogate) return {kInvalid, 1};
  return {code, length};
}

bool isUtf8(std::string_view text) {
  while (!text.empty()) {
    const auto [code, length] = firstCharacter(text);
    if (code == kInvalid && length == 1) return false;
    text.remove_prefix(length);
  }
  return true;
}

void appendUtf8(std::string& text, char32_t code) {
  if (code < 0x80) return text.push_back(static_cast<char>(code));
  const int tail = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text.push_back(static_cast<char>(0xFF80U >> tail | code >> (6 * tail)));
  for (int i = tail - 1; i >= 0; --i)
    text.push_back(static_cast<char>(0x80 | (code >> (6 * i) & 0x3F)));
}

std::string commonStart(std::string_view a, std::string_view b) {
  return {a.begin(), std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first};
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = isLetter(c) ? static_cast<char>(c | 0x20) : c;
  return lower;
}

bool isAscii(std::string_view text) {
  return std::ranges::all_of(text, [](char c) { return (c & 0x80) == 0; });
}

std::size_t characterCount(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

std::size_t blankLength(std::string_view text) {
  if (text.empty()) return 0;
  if (text[0] == '\xA0') return 1;  // the no-break space of the legacy code pages
  const auto [code, length] = firstCharacter(text);
  const bool blank = code == ' ' || code == '\t' || code == '\f' || code == '\v' || code == 0xA0 ||
                     (code >= 0x2000 && code <= 0x200B) || code == 0x202F || code == 0x3000 ||
                     code == 0xFEFF;
  return blank ? length : 0;
}

std::string_view skipBlanks(std::string_view text) {
  while (const std::size_t length = blankLength(text)) text.remove_prefix(length);
  return text;
}

std::string trimmed(std::string_view text) {
  text = skipBlanks(text);
  return std::string(text.substr(0, text.find_last_not_of(" \t") + 1));
}

std::vector<std::string> splitAt(std::string_view text, std::string_view separators) {
  std::vector<std::string> pieces(1);
  for (const char c : text) {
    if (mentions(separators, {&c, 1})) {
      pieces.emplace_back();
    } else {
      pieces.back() += c;
    }
  }
  return pieces;
}

std::string printable(std::string_view text, std::size_t maxBytes) {
  const auto isPlain = [](char c) { return c >= ' ' && c <= '~'; };
  if (text.size() <= maxBytes && std::ranges::all_of(text, isPlain)) return std::string(text);
  std::string result;
  while (!text.empty()) {
    if (result.size() >= maxBytes) return result + "…";
    const auto [code, length] = firstCharacter(text);
    if (!text.starts_with("\r\n")) appendUtf8(result, isControl(code) ? kInvalid : code);
    text.remove_prefix(length);
  }
  return result;
}

std::string printableLine(std::string_view text, std::size_t maxBytes) {
  std::string line = printable(text, maxBytes);
  std::ranges::replace_if(
      line, [](char c) { return c == '\n' || c == '\t'; }, ' ');
  return line;
}

std::string quote(std::string_view text) { return '\'' + printableLine(text, 40) + '\''; }

std::string listed(const std::vector<std::string>& items) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i)
    text.append(i == 0 ? "" : i + 1 < items.size() ? ", " : " and ").append(items[i]);
  return text;
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return std::to_string(count) + ' ' + std::string(noun) + (count == 1 ? "" : "s");
}

}  // namespace twosat
