// Tarjan's algorithm with a slip built in, to predict what a student's version does. For the real
// one, see src/core/tarjan.h.
#pragma once

#include <map>

#include "tools/grade/debug/mistakes.h"

namespace twosat::grade {

enum class Slip {
  kNone,
  kPositiveStartsOnly,
  kNegativeStartsOnly,
  kNeverCleared,
  kClearedOnLeaving,
  kChildWithoutMin,
  kEdgeWithoutMin,
  kBothWithoutMin,
  kChildIgnored,
  kEdgeIgnored,
  kAllAtOnce,
};

// The choices that a right program may make either way. With a slip, they change the result.
struct Style {
  int startOrder;
  bool printedOrder;  // successors as in the program's part 1, or else as in the clauses
  bool backwards;
  // An edge to the stack offers its low-link, not its index. With kAllAtOnce: a literal gets its
  // index when it is pushed, not when it is expanded.
  bool otherIndex;
  // A child that completed a component still reports to its parent. With kAllAtOnce: the successors
  // are looked at again, in place of that report.
  bool otherReport;
};

std::vector<Style> allStyles();

struct SearchResult {
  Lines components;
  std::vector<int> leftOver;  // in no component
  std::map<int, int> lowLinks;
};

SearchResult runFaultyTarjan(const Sample& sample, Slip slip, const Style& style);

}  // namespace twosat::grade
