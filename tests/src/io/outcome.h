#pragma once

#include <string>
#include <utility>
#include <vector>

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

// Each text with its outcome(), or with "refused" and a part of the complaint.
inline void expectOutcomes(const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& [text, expected] : cases) {
    const std::string found = outcome(text);
    if (expected.starts_with("refused ")) {
      EXPECT_TRUE(found.starts_with("refused") && contains(found, expected.substr(8)))
          << text << " gave " << found;
    } else {
      EXPECT_EQ(found, expected) << text;
    }
    EXPECT_EQ(outcome(text, {.tuning = Tuning::plain()}), found) << text;
  }
}

}  // namespace twosat::test
