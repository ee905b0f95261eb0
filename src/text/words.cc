#include "text/words.h"

#include "base/strings.h"

namespace twosat {
namespace {

// Letters of any script, but no symbol that could be meant as an operator.
bool mayBeInName(char32_t code) {
  const auto within = [&](char32_t low, char32_t high) { return code >= low && code <= high; };
  if (code < 0x80) return isLetter(static_cast<char>(code)) || within('0', '9') || code == '_';
  if (within(0x2080, 0x209C)) return true;  // subscripts
  return !(code < 0xC0 || code == U'×' || code == U'÷' || within(0x2B9, 0x2FF) ||
           within(0x2000, 0x2BFF) || within(0x3000, 0x3004) || within(0xFE00, 0xFF0F) ||
           within(0xFF5B, 0xFF65) || within(0xFFE0, 0xFFFF));
}

}  // namespace

std::size_t wordLength(std::string_view text) {
  std::size_t end = 0;
  while (end < text.size()) {
    const Character character = firstCharacter(text.substr(end));
    if (!mayBeInName(character.code)) break;
    end += character.length;
  }
  return end;
}

std::size_t minusLength(std::string_view text) {
  if (text.empty()) return 0;
  if (text[0] == '-' || text[0] == '\x96') return 1;  // the second is Windows-1252's en dash
  const auto [code, length] = firstCharacter(text);
  return code == 0x2212 || (code >= 0x2010 && code <= 0x2014) || code == 0xFF0D ? length : 0;
}

}  // namespace twosat
