// One run of the student's program on one formula.
#pragma once

#include <array>

#include "check/check.h"
#include "support/files.h"
#include "tools/debug/test_input.h"

namespace twosat::debug {

// The first thing that went wrong.
struct Symptom {
  enum class Kind { kNone, kWrongOutput, kNoOutput, kCrash, kTime, kWaiting, kMemory, kOutput };

  int part = 0;  // 0 if all three files are right
  Kind kind = Kind::kNone;

  bool operator==(const Symptom&) const = default;
};

struct Trial {
  TestInput formula;
  Symptom symptom = {};
  check::Report report = {};
  std::array<std::string, 3> files = {};  // of a small formula only
  support::Files otherFiles = {};         // that the program made
  std::string out = {};
  std::string err = {};
  int signal = 0;
  int exitCode = 0;
  double seconds = 0;                       // of processor time
  std::array<double, 3> stageSeconds = {};  // the first includes the constructor

  bool failed() const { return symptom.kind != Symptom::Kind::kNone; }
  bool ranOutOfTime() const {
    return symptom.kind == Symptom::Kind::kTime || symptom.kind == Symptom::Kind::kWaiting;
  }
  bool isSmall() const { return formula.variables <= 100 && formula.lines.size() <= 300; }
};

}  // namespace twosat::debug
