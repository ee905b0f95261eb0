// Runs a build with the sanitizers and the standard library's assertions, and reads their report.
#pragma once

#include "tools/debug/harness.h"
#include "tools/submission/submission.h"

namespace twosat::debug {

inline constexpr const char* kMissingReturn = "missing return";

struct Trace {
  enum class Kind { kError, kStackOverflow, kExit, kTimeUp };

  Kind kind = Kind::kError;
  std::string mistake = {};       // empty if the report allows several
  std::string cause = {};         // completes "At FILE:LINE, ..."
  submission::Place place = {};   // the innermost one in the student's own code
  submission::Place caller = {};  // of the call that led there
  std::string remark = {};        // further sentences

  // What a stack overflow shows.
  submission::Place repeatedCall = {};
  std::size_t frameBytes = 0;  // of the innermost call, if that is the student's or main itself
};

// The first place that stands in a stack trace at least this often, if one does.
submission::Place repeatedCallIn(const std::vector<submission::Place>& places, int fewestTimes);

// Of small formulas. This is far quicker than a trace of each.
std::optional<TestInput> firstThatTheChecksStop(Harness& harness,
                                                const std::vector<TestInput>& formulas);

// Nothing if the run is clean, or the sanitizers do not work here.
std::optional<Trace> trace(Harness& harness, const TestInput& formula,
                           const sandbox::Limits& limits, int seconds);

}  // namespace twosat::debug
