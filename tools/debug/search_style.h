// What the faulty searches share, which predict the files of a student's search.
#pragma once

#include <array>
#include <map>

#include "tools/debug/patterns.h"

namespace twosat::debug {

// The choices that a right program may make either way. With a mistake, they change the result.
struct SearchStyle {
  int startOrder;
  bool printedOrder;  // successors as in the program's part 1, or else as in the clauses
  bool backwards;
  std::array<bool, 2> ownChoices;  // which each search names for itself
};

std::vector<SearchStyle> allStyles();

// All the literals, in the order in which searches start from them.
std::vector<int> startsOf(const WrittenFiles& sample, const SearchStyle& style);

using Successors = std::map<int, std::vector<int>>;
Successors successorsOf(const WrittenFiles& sample, const SearchStyle& style);

struct SearchResult {
  NumbersByLine components;
  std::vector<int> leftOver;    // in no component
  std::map<int, int> lowLinks;  // only of Tarjan's algorithm
};

}  // namespace twosat::debug
