// Why a build or a run went wrong.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "tools/sandbox/sandbox.h"
#include "tools/submission/place.h"

namespace twosat::submission {

struct Cause {
  enum class Kind {
    kNoSolver,
    kNoCode,
    kDoesNotCompile,
    kDefinedTwice,
    kNotDefined,
    kTimeLimit,
    kMemoryLimit,
    kOutputLimit,
    kProcessLimit,
    kStackOverflow,
    kExitInAStage,
    kErrorExit,
    kCrash,
    kUnreadable,  // only in grades of the first release
  };

  Kind kind;
  std::string summary;       // one line, for the student
  std::string details = {};  // further lines, such as the compiler's errors
  Place place = {};

  std::string message() const { return details.empty() ? summary : summary + '\n' + details; }
  // For someone who did not write the code, and so is not the "you" of the summary.
  const std::string& evidence() const { return details.empty() ? summary : details; }
};

// A few words, such as "time limit". Stored grades hold these, so they must not change.
const char* nameOf(Cause::Kind kind);
// Throws std::invalid_argument for any other text.
Cause::Kind causeNamed(std::string_view name);

// Nothing if the build succeeded.
std::optional<Cause> causeOfBuild(const sandbox::Outcome& outcome, const sandbox::Limits& limits,
                                  const support::Files& sources);

// What a run left behind, or a second one showed.
struct RunEvidence {
  bool stackOverflowed = false;
  bool stageLeftOpen = false;  // Main.cc's temporary file is still there
};

// Nothing if the program ended normally.
std::optional<Cause> causeOfRun(const sandbox::Outcome& outcome, const sandbox::Limits& limits,
                                const RunEvidence& evidence);

// Whether a program's stderr says so, by the name of its language's exception.
bool ranOutOfMemory(const std::string& err);
bool recursedTooDeeply(const std::string& err);

// The start and the end of what a program wrote to stderr, under a heading; or nothing.
std::string lastWords(const std::string& err);

// "a segmentation fault: ..."
std::string explainSignal(int signal);

}  // namespace twosat::submission
