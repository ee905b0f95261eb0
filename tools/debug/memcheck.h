// Runs the program under Valgrind's memcheck, which finds what the sanitizers do not: the use of a
// value that was never set.
#pragma once

#include "tools/debug/clue.h"
#include "tools/debug/harness.h"

namespace twosat::debug {

inline constexpr const char* kWithoutValgrind =
    "With Valgrind installed (sudo apt-get install valgrind), twosat would also look for variables "
    "that are used before they are set.";

bool hasValgrind();

// Returns what the compiler printed, or nothing if the build fails. The build also serves for the
// warnings of warnings.h, which saves compiling once more.
std::optional<std::string> buildForMemcheck(Harness& harness);

// Where the program first decides by such a value on this small formula, and where it came from.
std::optional<Clue> findUninitialisedValue(Harness& harness, const TestInput& formula);

}  // namespace twosat::debug
