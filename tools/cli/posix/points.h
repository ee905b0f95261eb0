#pragma once

#include <array>
#include <string>

#include "tools/cli/command.h"

namespace twosat::cli {

// The option --points, which the kit and the grader share.
struct PointsOption {
  std::string text = "30,40,30";

  Option option() {
    return {"--points", "A,B,C", "The weights of the three parts (default: 30,40,30)", &text};
  }
  // Scaled to add up to 100. Throws std::invalid_argument.
  std::array<double, 3> points() const;
};

}  // namespace twosat::cli
