// The input that the handout promises. twosat reads far more, but a student's solver need not.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace twosat::kit {

struct Departure {
  std::size_t line;
  std::string cause;
};

// The format is a line with N and M, and then M lines of one or two literals from -N to N. Blank
// lines, more spaces or tabs, and Windows line ends are allowed.
std::optional<Departure> departureFromTheHandout(std::string_view text);

}  // namespace twosat::kit
