#pragma once

#include <optional>
#include <sstream>
#include <string>

namespace twosat::support {

// Nothing unless the whole text is one number, apart from spaces.
template <class Number>
std::optional<Number> numberIn(const std::string& text) {
  std::istringstream in(text);
  Number number = 0;
  if (in >> number && (in >> std::ws).eof()) return number;
  return std::nullopt;
}

}  // namespace twosat::support
