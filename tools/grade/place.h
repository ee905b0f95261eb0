// A place in a student's source files, as compilers and memory checkers name it.
#pragma once

#include <string>
#include <string_view>

#include "tools/grade/starter.h"

namespace twosat::grade {

struct Place {
  std::string file = {};  // empty if the place is not known
  int line = 0;
  int column = 0;

  explicit operator bool() const { return !file.empty(); }
  bool operator==(const Place&) const = default;
  // "SatSolver.cc:31"
  std::string text() const { return file + ':' + std::to_string(line); }
};

// From a text that starts with FILE:LINE or FILE:LINE:COLUMN. FILE may be a whole path through the
// folder in which the sources were built. Not known unless the student wrote that file.
Place placeAtStartOf(std::string_view text, const Files& sources, const std::string& folder = "");

}  // namespace twosat::grade
