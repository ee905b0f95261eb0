#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace twosat {

// The choice whose nameOf() is `name`. The error lists them all.
template <class Choices>
auto choiceNamed(const Choices& choices, std::string_view name, const std::string& what) {
  std::string names;
  for (const auto choice : choices) {
    if (nameOf(choice) == name) return choice;
    names += (names.empty() ? "" : ", ") + std::string(nameOf(choice));
  }
  throw std::invalid_argument("the " + what + " must be one of " + names);
}

}  // namespace twosat
