#include "io/punctuation.h"

#include <algorithm>
#include <array>

#include "base/text.h"

namespace twosat::io {

std::size_t minusLength(std::string_view text) {
  if (text.empty()) return 0;
  if (text[0] == '-' || text[0] == '\x96') return 1;  // the second is Windows-1252's en dash
  const auto [code, length] = firstCharacter(text);
  return code == 0x2212 || (code >= 0x2010 && code <= 0x2014) || code == 0xFF0D ? length : 0;
}

bool startsComment(std::string_view text) {
  if (!text.starts_with('#')) return text.starts_with("//");
  // A spreadsheet's error stands where a value should be. Skipping it would change the clause.
  constexpr std::array kErrors = {"#N/A",   "#REF!", "#DIV/0!", "#VALUE!",
                                  "#NAME?", "#NUM!", "#NULL!",  "#SPILL!"};
  return std::ranges::none_of(kErrors, [&](const char* error) { return text.starts_with(error); });
}

}  // namespace twosat::io
