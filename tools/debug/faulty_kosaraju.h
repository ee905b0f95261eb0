// Kosaraju's algorithm with a mistake built in, to predict what a student's version does. For the
// real one, see src/core/kosaraju.h.
#pragma once

#include "tools/debug/search_style.h"

namespace twosat::debug {

enum class KosarajuMistake {
  kOrderNotReversed,
  kBothPassesOneWay,
  kEmptyTranspose,
  kMarksKept,
  kPreorder,
};

SearchResult runFaultyKosaraju(const WrittenFiles& sample, KosarajuMistake mistake,
                               const SearchStyle& style);

}  // namespace twosat::debug
