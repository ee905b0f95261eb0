// When the accelerators for large input start, and how many threads they use.
//
//   solve(formula, {.tuning = Tuning::plain()});  // the textbook algorithm at any size
#pragma once

#include <cstddef>
#include <limits>

namespace twosat {

struct Tuning {
  // 0 means one for each processor, up to 8. Results never depend on this number.
  unsigned threads = 0;
  // Formulas with fewer clauses use no thread, and only the accelerators that cost nothing to
  // start.
  std::size_t threshold = 32'768;

  static constexpr Tuning plain() { return {1, std::numeric_limits<std::size_t>::max()}; }
  constexpr bool isPlain() const { return threshold == plain().threshold; }
};

}  // namespace twosat
