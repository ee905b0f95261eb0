// The compiler's warnings that nearly always mean a bug.
#pragma once

#include "tools/debug/clue.h"
#include "tools/debug/harness.h"

namespace twosat::debug {

// If the compiler warns of a missing return, and a run on this formula really gets there.
std::optional<Clue> findMissingReturn(Harness& harness, const TestInput& formula);

std::vector<Clue> compilersWarnings(Harness& harness);

}  // namespace twosat::debug
