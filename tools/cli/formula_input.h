// The options that the commands which read a formula have in common.
#pragma once

#include "tools/cli/command.h"

namespace twosat::cli {

struct FormulaInput {
  std::string path = "-";
  bool strict = false;
  bool relaxed = false;
  std::vector<std::string> assumptions;

  Option pathOption(bool required) {
    return {"INPUT", "FILE", "The formula, in any dialect, compressed or not; - is standard input",
            &path, required};
  }
  Option strictOption() {
    return {"--strict", "", "Treat every warning about the input as an error", &strict};
  }
  Option relaxedOption() {
    return {"--relaxed", "", "Accept a wrong number of clauses, and a last clause without its 0",
            &relaxed};
  }
  Option assumeOption() {
    return {"--assume", "LITERALS", R"(Take these literals as true: "1 -3", or "rain !wet")",
            &assumptions};
  }

  // Shows progress and prints the warnings. Each assumption becomes a unit clause at the end, the
  // only clauses without a line.
  Formula read(support::Console& console, Tuning tuning = {}) const;

  // The stem of the input's stage files in the folder. Throws if there is no such folder, or if the
  // input has no name.
  std::string stemIn(const std::string& folder) const;
};

// Throws if an output would replace the input, or another output. Empty paths are skipped.
void requireDistinctFiles(const std::string& input, const std::vector<std::string>& outputs);

}  // namespace twosat::cli
