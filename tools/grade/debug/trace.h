// Runs a build with the sanitizers and the standard library's assertions, and reads their report.
#pragma once

#include "tools/grade/debug/harness.h"

namespace twosat::grade {

struct Trace {
  enum class Kind { kError, kException, kStackOverflow, kRecursion, kExit, kTimeUp };

  Kind kind = Kind::kError;
  std::string mistake = {};  // empty if the report allows several
  std::string cause = {};    // completes "At FILE:LINE, ..."
  // The innermost place in the student's own code, if the report has one.
  std::string file = {};
  int line = 0;
  std::string caller = {};  // "FILE:LINE" of the call that led there
};

// Nothing if the run is clean, or the sanitizers do not work here.
std::optional<Trace> trace(Harness& harness, const TestInput& formula, const Limits& limits);

std::optional<Trace> readReport(const std::string& report, const Files& sources);

}  // namespace twosat::grade
