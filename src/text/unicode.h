// What Unicode says about the characters of a text in UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace twosat {

// A letter can be stored in two ways: é as one character, or as e and an accent. This gives the
// same for both, with each letter apart from its marks. It is Unicode's form NFD.
std::string decomposed(std::string_view text);
// The same, and in lower case: for telling whether two people have typed one name.
std::string caseless(std::string_view text);

// "A" for the fullwidth Ａ that East Asian keyboards type.
constexpr char32_t narrowed(char32_t code) {
  return code >= U'！' && code <= U'～' ? code - (U'Ａ' - U'A') : code;
}

// Columns in a fixed-width font, where East Asian characters take two and accents none.
std::size_t displayWidth(std::string_view text);
// A name in Hebrew or Arabic would pull the signs and names after it into its own direction. This
// ends such a name with the invisible left-to-right mark, and leaves any other as it is.
std::string withLeftToRightMark(std::string name);

}  // namespace twosat
