// What the spelling of one word says about it. Nothing here looks at the rest of the formula.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace twosat::io {

// Of "[1]", "[i, j]" or "(1,2)" at the start of the text, or 0. Round brackets need a number first.
std::size_t indexLength(std::string_view text);

// A letter with an optional number: a, x12, x_3, p₁.
bool isAtom(std::string_view name);

// A v between atoms, without spaces. It is "or" in x1vx2 and aV-b, and it may be in AvB.
struct GluedOr {
  std::size_t position;
  bool certain;
};
// The one after the atom that starts the text. In a word such as eva there is none.
std::optional<GluedOr> gluedOrIn(std::string_view text);

// The same for names that may be meant as one: "x1" for x_1, x₁ and X1, and "rain" for Rain.
std::string plainSpelling(std::string_view name);

inline constexpr std::string_view kMacron = "\u0304";
inline constexpr std::string_view kOverline = "\u0305";

// "y" for ȳ, however its bar is stored. Nothing if it is no atom with a bar.
std::optional<std::string> withoutBar(const std::string& name);

}  // namespace twosat::io
