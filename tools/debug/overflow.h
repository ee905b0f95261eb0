// Why a program's stack overflowed.
#pragma once

#include "tools/debug/clue.h"
#include "tools/debug/trace.h"

namespace twosat::debug {

// `trace` is of the same formula as `trial`, and may be empty. `withLargerStack` is another run on
// it.
Clue explainOverflow(const Trace& trace, const Trial& trial, const Trial& withLargerStack);

// From a line of a stack trace of Java or Python. The file has no folder.
submission::Place placeInRuntimesFrame(const std::string& line);

// For a program in Java or Python, whose runtime reported the overflow on stderr.
Clue explainRuntimesOverflow(const Trial& trial);

}  // namespace twosat::debug
