// Grades a whole class, and writes OUT/grades.csv, OUT/report.html and OUT/NAME/results.json.
#pragma once

#include <functional>

#include "tools/grade/cases.h"
#include "tools/grade/grade.h"
#include "tools/grade/sandbox/sandbox.h"

namespace twosat::grade {

struct Classroom {
  std::vector<std::string> submissions;
  std::vector<TestCase> cases;
  std::filesystem::path out;
  Isolation isolation;
  Rules rules;
  std::size_t jobs = 1;
};

// Calls `finished` for each submission once its results.json is saved, or the grader has failed on
// it. Returns the grades in the order given. The caller must have one thread.
std::vector<Grade> gradeClass(Classroom classroom,
                              const std::function<void(const Grade&, std::size_t count)>& finished);

}  // namespace twosat::grade
