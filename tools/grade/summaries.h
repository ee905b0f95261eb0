// The files that show the whole class: the two sheets, the report and the feedback pages. They are
// views of the stored grades and the adjustments, and can be written afresh at any time.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tools/grade/record.h"

namespace twosat::grade {

inline constexpr const char* kLastRunFile = ".last-run.json";

// What the summaries say, but no stored grade holds.
struct RunFacts {
  std::vector<std::string> names;  // of those who were graded, in the order given
  std::string isolation;
  std::string similarityHtml;
  std::map<std::string, std::string> otherRules;  // by name, as in Grade
};

struct LoweredScore {
  std::string name;
  double before;
  double after;
};

class Summaries {
 public:
  explicit Summaries(std::filesystem::path folder);

  // Throws FileError if someone has edited a sheet, because writing it afresh would undo that.
  // Version 1.0 kept no copy of its sheets, so their scores are compared with the stored ones.
  void requireUnedited(const std::vector<Grade>& stored) const;

  // Nothing if version 1.0 graded last.
  const std::optional<RunFacts>& lastRun() const { return lastRun_; }
  // The final scores that are lower than in the class.csv that was found.
  std::vector<LoweredScore> loweredAmong(const std::vector<Grade>& everyone) const;

  // With `run`, the grades.csv that was found becomes grades.previous.csv.
  void write(std::vector<Grade> everyone, const RunFacts& facts,
             const std::optional<std::vector<Grade>>& run) const;

 private:
  std::filesystem::path folder_;
  std::optional<RunFacts> lastRun_;
  support::Files sheets_;  // as they were last written
};

}  // namespace twosat::grade
