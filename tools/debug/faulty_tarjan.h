// Tarjan's algorithm with a mutation built in, to predict what a student's version does. For the
// real one, see src/core/tarjan.h.
#pragma once

#include "tools/debug/search_style.h"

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

SearchResult runFaultyTarjan(const WrittenFiles& sample, Mutation mutation,
                             const SearchStyle& style);

}  // namespace twosat::debug
