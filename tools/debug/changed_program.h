// The student's program with all the small changes of a schema built in. This compiles it and runs
// it in the sandbox, and judges each run.
#pragma once

#include "tools/debug/harness.h"
#include "tools/locate/locate.h"

namespace twosat::debug {

class ChangedProgram {
 public:
  explicit ChangedProgram(const Harness& harness) : harness_(harness) {}

  // Takes the changes that do not compile out of the schema. Returns whether there is a program.
  bool build(locate::Schema& schema);

  // A formula, which is parsed once for all the batches of changes.
  struct Test {
    std::string text;
    Formula formula = readText(text).formula;
  };

  struct Result {
    bool passed = true;         // all three files were right on every formula
    double longestSeconds = 0;  // of the runs that were not stopped
  };

  // A result for each change; 0 stands for none. Each run gets `seconds` of processor time.
  std::vector<Result> run(std::span<const locate::ChangeId> changes, std::span<const Test> tests,
                          double seconds);

  // What the runs have cost so far, counted as in Harness::spent().
  double spent() const { return spent_; }

 private:
  const Harness& harness_;
  double spent_ = 0;
};

}  // namespace twosat::debug
