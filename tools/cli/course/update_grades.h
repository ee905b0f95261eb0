// What `twosat grade` and `twosat gradebook` both do: bring a grade folder up to date.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/console.h"
#include "tools/cli/command.h"
#include "tools/grade/grade.h"

namespace twosat::cli {

struct GradeRequest {
  std::string out;
  std::vector<std::string> paths = {};  // of submissions
  grade::OptionValues options = {};
  std::string sandbox = "auto";
  bool replace = false;
  bool triesAgain = false;  // as in gradeWhatChanged()

  Option sandboxOption();
};

struct GradeOutcome {
  grade::ClassResults results;
  bool allScoresArePlaced = true;  // in the gradebook
};

GradeOutcome updateGrades(const GradeRequest& request, support::Console& console);

}  // namespace twosat::cli
