// One letter can be stored in two ways: é as one character, or as e and an accent.
#pragma once

#include <string>
#include <string_view>

namespace twosat::io {

inline constexpr std::string_view kMacron = "\u0304";
inline constexpr std::string_view kOverline = "\u0305";

// The same for both ways: each letter apart from its marks, as in Unicode's form NFD. It covers
// Latin, Greek, Cyrillic, kana and Hangul.
std::string decomposed(std::string_view text);

// The same, and in lower case: for telling whether two people have typed one name.
std::string caseless(std::string_view text);

// "A" for the fullwidth Ａ that East Asian keyboards type.
constexpr char32_t narrowed(char32_t code) {
  return code >= U'！' && code <= U'～' ? code - (U'Ａ' - U'A') : code;
}

}  // namespace twosat::io
