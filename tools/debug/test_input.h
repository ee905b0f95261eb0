// A formula as the lines of an input file. Unlike Formula it tells "3" from "3 3", as a student's
// reader may.
#pragma once

#include <string>
#include <tuple>
#include <vector>

#include "core/random.h"
#include "twosat/formula.h"

namespace twosat::debug {

struct TestInput {
  struct Line {
    int first;
    int second = 0;  // 0 for a line with one literal

    int last() const { return second == 0 ? first : second; }
    bool isPlain() const { return first != last() && first != -last(); }
    bool operator==(const Line&) const = default;
    bool operator<(Line other) const {
      return std::tie(first, second) < std::tie(other.first, other.second);
    }
  };

  int variables = 0;
  std::vector<Line> lines;

  static TestInput of(const Formula& formula);
  std::string text() const;
  std::size_t size() const { return variables + lines.size(); }
  // Every clause has two different variables.
  bool isPlain() const;
  bool operator==(const TestInput&) const = default;
  bool operator<(const TestInput& other) const {
    return std::tie(variables, lines) < std::tie(other.variables, other.lines);
  }
};

// Some hundreds, the smallest first: all of a few shapes, seeded random ones, and the kit's cases.
std::vector<TestInput> smallInputs();

// Formulas of up to a dozen shapes with this many variables, for what only shows beyond the small
// ones.
std::vector<TestInput> mediumInputs(int variables);

// Small random ones of all kinds.
std::vector<TestInput> freshInputs(Random& random, std::size_t count);

// The same formula, with other numbers and signs for its variables, and its clauses in another
// order.
TestInput shuffled(TestInput input, Random& random);

}  // namespace twosat::debug
