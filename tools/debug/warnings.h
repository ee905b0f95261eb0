// The compiler's warnings that nearly always mean a bug.
#pragma once

#include "tools/debug/clue.h"
#include "tools/debug/harness.h"

namespace twosat::debug {

struct Warnings {
  // With these mended, the part that failed comes out right, and with fewer of them it does not.
  std::vector<Clue> causes;
  std::vector<Clue> others;
};

// If the compiler warns of a missing return, and a run on this formula really gets there.
std::optional<Clue> findMissingReturn(Harness& harness, const TestInput& formula);

// Tries out each mending that needs no thought, on the formula of this failed trial.
Warnings warningsAbout(Harness& harness, const Trial& trial);

}  // namespace twosat::debug
