#include "text/unicode.h"

#include <algorithm>
#include <span>

#include "base/strings.h"

namespace twosat {
namespace {

// Each table is sorted by its first field.
struct Replacement {
  char32_t code;
  char32_t letter;
  char32_t mark = 0;
};
struct Run {
  char32_t code;
  char32_t last;
  int value;
};

#include "text/unicode_data.inc"

const Replacement* replacementOf(char32_t code, std::span<const Replacement> table) {
  const auto found = std::partition_point(table.begin(), table.end(),
                                          [&](const Replacement& row) { return row.code < code; });
  return found != table.end() && found->code == code ? &*found : nullptr;
}

int valueOf(char32_t code, std::span<const Run> table) {
  const auto found = std::partition_point(table.begin(), table.end(),
                                          [&](const Run& run) { return run.last < code; });
  return found != table.end() && found->code <= code ? found->value : 0;
}

std::u32string codesOf(std::string_view text) {
  std::u32string codes;
  for (Character next{}; !text.empty(); text.remove_prefix(next.length)) {
    next = firstCharacter(text);
    codes += next.code;
  }
  return codes;
}

std::u32string partsOf(char32_t code) {
  // A Hangul syllable is computed from its two or three letters.
  if (const char32_t syllable = code - 0xAC00; syllable < 11172) {
    std::u32string letters = {0x1100 + syllable / 588, 0x1161 + syllable % 588 / 28};
    if (syllable % 28 != 0) letters += static_cast<char32_t>(0x11A7 + syllable % 28);
    return letters;
  }
  std::u32string parts(1, code);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    while (const Replacement* found = replacementOf(parts[i], kDecompositions)) {
      parts[i] = found->letter;
      if (found->mark != 0) parts.insert(i + 1, 1, found->mark);
    }
  }
  return parts;
}

}  // namespace

std::string decomposed(std::string_view text) {
  if (isAscii(text)) return std::string(text);
  std::u32string codes;
  for (const char32_t code : codesOf(text)) codes += partsOf(code);
  // Marks in different places, such as above and below, may be typed in either order.
  const auto placeOf = [](char32_t code) { return valueOf(code, kCombiningClasses); };
  for (auto first = codes.begin(); first != codes.end();) {
    const auto last = std::find_if_not(first, codes.end(), placeOf);
    std::ranges::stable_sort(first, last, {}, placeOf);
    first = std::find_if(last, codes.end(), placeOf);
  }
  std::string result;
  for (const char32_t code : codes) appendUtf8(result, code);
  return result;
}

std::string caseless(std::string_view text) {
  if (isAscii(text)) return lowerCase(text);
  std::string result;
  for (const char32_t code : codesOf(decomposed(text))) {
    const Replacement* const small = replacementOf(code, kSmallLetters);
    // In Turkish, I is the capital of ı.
    appendUtf8(result, small != nullptr ? small->letter : code == U'ı' ? 'i' : code);
  }
  return result;
}

std::size_t displayWidth(std::string_view text) {
  std::size_t width = 0;
  for (const char32_t code : codesOf(text))
    width += valueOf(code, kZeroWidth) != 0 ? 0 : 1 + valueOf(code, kWide);
  return width;
}

std::string withLeftToRightMark(std::string name) {
  const auto isRightToLeft = [](char32_t code) { return valueOf(code, kRightToLeft) != 0; };
  if (std::ranges::any_of(codesOf(name), isRightToLeft)) name += "\u200E";
  return name;
}

}  // namespace twosat
