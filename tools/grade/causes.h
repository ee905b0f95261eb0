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

// What a run left behind, or a second one showed.
struct Evidence {
  bool stackOverflowed = false;
  bool stageLeftOpen = false;  // Main.cc's temporary file is still there
};

Cause causeOfRun(const Outcome& outcome, const Limits& limits, const Evidence& evidence);

// Whether a program's stderr says so, in the words of Main.cc or of the standard library.
bool ranOutOfMemory(const std::string& err);

// The end of what a program wrote to stderr, on lines of its own; or nothing.
std::string lastWords(const std::string& err);

// "a segmentation fault: ..."
std::string explainSignal(int signal);

}  // namespace twosat::grade
