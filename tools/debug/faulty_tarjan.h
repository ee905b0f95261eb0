// Tarjan's algorithm with a mutation built in, to predict what a student's version does. For the
// real one, see src/core/tarjan.h.
#pragma once

#include <map>

#include "tools/debug/mistakes.h"

namespace twosat::debug {

enum class Mutation {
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

// The choices that a right program may make either way. With a mutation, they change the result.
struct SearchStyle {
  int startOrder;
  bool printedOrder;  // successors as in the program's part 1, or else as in the clauses
  bool backwards;
  // For a search that follows one edge at a time:
  bool edgeUsesLowLink;    // an edge to the stack offers its target's low-link, not its index
  bool rootUpdatesParent;  // a child that completed a component still passes on its low-link
  // For a search that pushes all successors at once:
  bool indexOnPush;        // a literal gets its index when it is pushed, not when it is expanded
  bool rescansSuccessors;  // a parent reads its successors again, and no child passes anything on
};

std::vector<SearchStyle> allStyles();

struct SearchResult {
  NumbersByLine components;
  std::vector<int> leftOver;  // in no component
  std::map<int, int> lowLinks;
};

SearchResult runFaultyTarjan(const WrittenFiles& sample, Mutation mutation,
                             const SearchStyle& style);

}  // namespace twosat::debug
