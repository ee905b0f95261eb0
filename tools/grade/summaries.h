// The files that show the whole class: the sheets, the report and the feedback pages. They are
// views of the stored grades and the adjustments, and are made afresh on each run.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/grade/own_files.h"
#include "tools/grade/record.h"
#include "tools/grade/similarity.h"

namespace twosat::grade {

struct ScoreChange {
  std::string name;
  std::optional<double> before;
  std::optional<double> after;
};

struct ClassResults {
  std::vector<Grade> everyone;
  std::vector<Grade> concerned = {};      // those whose work this run was given, or else everyone
  std::vector<ScoreChange> changes = {};  // of final scores, since class.csv was last written
  std::optional<Similarities> similarities = {};
  std::vector<std::string> notCompared = {};  // those whose code is not stored
  kit::Policy policy = {};
  bool timeMatters = false;  // the course has a deadline or a late policy
  bool hasGradebook = false;
};

inline bool needsAMarkingSheet(const kit::Policy& policy) {
  return !policy.marks.empty() || policy.isAboutLateWork();
}

// In the order of the names. Everyone if there are no names. Those whom the adjustments
// have added come last.
std::vector<Grade> gradesNamed(const std::vector<std::string>& names,
                               const std::vector<Grade>& everyone);

std::vector<ScoreChange> changesSinceTheLastRun(const std::vector<Grade>& everyone,
                                                const OwnFiles& ownFiles);

// grades.csv lists those who are `named`. `files` are written with the rest.
void writeSummaries(const ClassResults& results, const std::vector<std::string>& named,
                    support::Files files, OwnFiles& ownFiles);

}  // namespace twosat::grade
