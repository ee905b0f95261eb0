// Why a build or a run went wrong, in a student's words.
#pragma once

#include "tools/grade/sandbox/sandbox.h"

namespace twosat::grade {

struct Cause {
  std::string kind;  // the same few words for everyone with this trouble; empty if there was none
  std::string message;
};

inline constexpr const char* kDoesNotCompile = "does not compile";

Cause causeOfBuild(const Outcome& outcome, const Limits& limits);
Cause causeOfRun(const Outcome& outcome, const Limits& limits, bool suspectRecursion);

}  // namespace twosat::grade
