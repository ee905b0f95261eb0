#pragma once

#include <string>

#include "tests/harness/oracle.h"

namespace twosat::test {

// "N: clauses", with " !" after a warning, or "LINE: cause" for a refusal.
inline std::string outcome(const std::string& text, ReadOptions options = {}) {
  try {
    const Reading reading = readText(text, "f", options);
    return std::to_string(reading.formula.variableCount()) + ": " + clausesOf(reading.formula) +
           (reading.warnings.empty() ? "" : " !");
  } catch (const FileError& error) {
    return "refused " + std::to_string(error.diagnostic().line) + ": " + error.diagnostic().cause;
  }
}

}  // namespace twosat::test
