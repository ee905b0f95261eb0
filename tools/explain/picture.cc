#include "tools/explain/picture.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <sstream>

#include "base/strings.h"
#include "text/unicode.h"

namespace twosat::explain {
namespace {

// "#rrggbb" for a hue in turns of the colour wheel.
std::string pastel(double hue, double saturation) {
  std::ostringstream colour;
  colour << '#' << std::hex;
  for (const double primary : {0.0, 1.0 / 3, 2.0 / 3}) {
    const double away = std::abs(std::remainder(hue - primary, 1.0));
    colour << std::lround(250 * (1 - saturation * std::clamp(6 * away - 1, 0.0, 1.0)));
  }
  return colour.str();
}

}  // namespace

std::vector<std::string> componentColours(const Lesson& lesson) {
  // Which of the two is the paler one follows the sign of a literal, so it tells no value.
  std::vector<std::pair<Component, Component>> mirrors;
  std::set<Component> seen;
  for (Variable variable = 0; variable < lesson.formula.variableCount(); ++variable) {
    const Literal x = Literal::positive(variable);
    if (!seen.insert(lesson.components.of(x)).second) continue;
    seen.insert(lesson.components.of(~x));
    mirrors.emplace_back(lesson.components.of(x), lesson.components.of(~x));
  }
  std::vector<std::string> colours(lesson.components.count());
  for (std::size_t i = 0; i < mirrors.size(); ++i) {
    const double hue = 0.1 + static_cast<double>(i) / static_cast<double>(mirrors.size());
    colours[mirrors[i].second] = pastel(hue, 0.2);
    colours[mirrors[i].first] = pastel(hue, 0.42);
  }
  return colours;
}

std::vector<std::string> nameLines(const Lesson& lesson, Literal literal) {
  constexpr std::size_t kLineLength = 10;
  constexpr std::size_t kLongestWord = 18;
  const std::string name = printableLine(lesson.variableName(literal.variable()));
  std::vector<std::string> words(1);
  for (std::string_view rest = name; !rest.empty();) {
    const std::string character(rest.substr(0, firstCharacter(rest).length));
    const char last = words.back().empty() ? '\0' : words.back().back();
    const bool startsWord = last == '_' || last == ' ' || last == '.' || isCamelHump(last, rest[0]);
    if (startsWord || displayWidth(words.back() + character) > kLongestWord) words.emplace_back();
    words.back() += character;
    rest.remove_prefix(character.size());
  }
  std::vector<std::string> lines;
  for (const std::string& word : words) {
    if (lines.empty() || displayWidth(lines.back() + word) > kLineLength) lines.emplace_back();
    lines.back() += word;
  }
  if (literal.isNegative()) lines.front().insert(0, "¬");
  return lines;
}

std::vector<std::string> memberLines(const Lesson& lesson, Component component) {
  constexpr std::size_t kLineLength = 22;
  std::vector<std::string> lines;
  for (const Literal member : lesson.components.members(component)) {
    const std::string name = lesson.name(member);
    if (lines.empty() || displayWidth(lines.back() + name) >= kLineLength) {
      lines.push_back(name);
    } else {
      lines.back() += ' ' + name;
    }
  }
  return lines;
}

}  // namespace twosat::explain
