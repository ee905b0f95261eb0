// Every size at which plain code gives way to faster code. Most follow from Tuning::threshold, so a
// test that lowers that one number reaches them all with small formulas.
#pragma once

#include <cstddef>
#include <limits>

#include "twosat/tuning.h"

namespace twosat {

struct Thresholds {
  // What starts at this size, and the size under the default Tuning.
  std::size_t clausesForPeeling;        // removing pure literals                         4,096
  std::size_t clausesForAccelerators;   // the fast graph, chains and the lean search    32,768
  std::size_t clausesForThreads;        // threads, once the graph outgrows the cache   524,288
  std::size_t variablesForRenumbering;  // leaving out variables that are in no clause   32,768
  std::size_t blocksForThreads;         // parsing a file on several threads                 34

  // These two are the programs' own, whatever the Tuning. Up to this many variables and clauses
  // together, `twosat solve` uses plain Tarjan, so a student gets the answer of the three stages.
  static constexpr std::size_t kLargestForPlainSolve = 2'500;
  // From this many variables or clauses, SatSolver.cc hands its stages to the library.
  static constexpr std::size_t kSmallestForHandOver = 100'000;
};

constexpr Thresholds thresholdsOf(Tuning tuning) {
  constexpr std::size_t kNever = std::numeric_limits<std::size_t>::max();
  const std::size_t base = tuning.threshold;
  return {.clausesForPeeling = base / 8,
          .clausesForAccelerators = base,
          .clausesForThreads = base > kNever / 16 ? kNever : 16 * base,
          .variablesForRenumbering = base,
          .blocksForThreads = 2 + base / 1024};
}

}  // namespace twosat
