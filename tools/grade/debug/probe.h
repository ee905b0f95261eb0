// A formula as the lines of an input file. Unlike Formula it tells "3" from "3 3", as a student's
// reader may.
#pragma once

#include <string>
#include <vector>

#include "twosat/formula.h"

namespace twosat::grade {

// NOLINTBEGIN(modernize-use-nullptr): it takes the 0 inside a defaulted <=> for a pointer
struct Probe {
  struct Line {
    int first;
    int second = 0;  // 0 for a line with one literal

    int last() const { return second == 0 ? first : second; }
    auto operator<=>(const Line&) const = default;
  };

  int variables = 0;
  std::vector<Line> lines;

  static Probe of(const Formula& formula);
  std::string text() const;
  // Every clause has two different variables.
  bool isPlain() const;
  auto operator<=>(const Probe&) const = default;
};
// NOLINTEND(modernize-use-nullptr)

// Some hundreds, the smallest first: all of a few shapes, seeded random ones, and the kit's cases.
std::vector<Probe> smallProbes();

}  // namespace twosat::grade
