// Stops a slow program many times, to see in which line its time goes.
#pragma once

#include "tools/debug/clue.h"
#include "tools/debug/harness.h"

namespace twosat::debug {

// For C++, Java and Python. Nothing unless some line has a large share of the time.
std::optional<Clue> findSlowLine(const Harness& harness, const TestInput& formula);

}  // namespace twosat::debug
