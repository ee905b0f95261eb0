// A place in a student's source files, as compilers and memory checkers name it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/files.h"

namespace twosat::submission {

struct Place {
  std::string file = {};  // empty if the place is not known
  int line = 0;
  int column = 0;

  explicit operator bool() const { return !file.empty(); }
  bool operator==(const Place&) const = default;
  // "SatSolver.cc:31"
  std::string text() const { return file + ':' + std::to_string(line); }
};

// "a.cc:3, a.cc:7 and b.h:1"
std::string listed(const std::vector<Place>& places);

// From a text that starts with FILE:LINE or FILE:LINE:COLUMN. FILE may be a whole path through the
// folder in which the sources were built. Not known unless the student wrote that file.
Place placeAtStartOf(std::string_view text, const support::Files& sources,
                     const std::string& folder = "");

// "a.cc:3:  int x = 1;", in any language.
std::string withItsCode(const Place& place, const support::Files& sources);

struct SourceLine {
  Place place;
  std::string code;  // without comments
};

// The lines of all the student's files in C++, headers first.
std::vector<SourceLine> sourceLines(const support::Files& sources);

// Where this name first stands as a whole word, or npos.
std::size_t findName(std::string_view code, std::string_view name);

}  // namespace twosat::submission
