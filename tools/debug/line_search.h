// Looks for a line of a C++ program in which one small change ends all its failures.
#pragma once

#include <functional>

#include "tools/debug/harness.h"

namespace twosat::debug {

struct LineSearch {
  enum class Outcome {
    kSearched,
    kCutShort,     // not all changes were tried
    kNotCompiled,  // the program with the changes built in
    kNotRepeated,  // that program does not have the failure, even with no change switched on
  };

  Outcome outcome = Outcome::kSearched;
  std::vector<submission::Place> lines = {};
  std::size_t changesTried = 0;
  std::size_t formulas = 0;  // that each change in those lines passed
};

// Is called before compiling, with 0 of 0, and then after each few hundred changes.
using SearchProgress = std::function<void(std::size_t tried, std::size_t changes)>;

// Whether the failure comes quickly enough for thousands of runs.
bool canSearchWith(const Trial& failure);

// `all` are the other trials, whose formulas become tests too.
LineSearch searchForLine(const Harness& harness, const Trial& failure, std::span<const Trial> all,
                         const SearchProgress& progress);

// It shows the lines, but not the changes, which are the student's to find.
std::string sentencesOn(const LineSearch& search, const support::Files& sources);

}  // namespace twosat::debug
