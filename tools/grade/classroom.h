// Grades a whole class into a folder.
#pragma once

#include <ctime>
#include <functional>

#include "tools/grade/grader.h"
#include "tools/grade/store.h"
#include "tools/grade/summaries.h"

namespace twosat::grade {

struct Classroom {
  std::vector<std::string> sources;  // the folders and archives that hold the submissions
  std::vector<submission::Submission> submissions;
  Course course;
  std::filesystem::path cases;
  std::size_t jobs = 1;
  std::optional<std::time_t> deadline = {};
  bool comparesCode = false;
};

struct ClassResults {
  std::vector<Grade> run;       // in the order given
  std::vector<Grade> everyone;  // the latest grade of all who were ever graded into the folder
  std::vector<std::string> notCompared = {};  // those of them whose code is not stored
  std::vector<LoweredScore> lowered = {};
};

// Calls `finished` for each of the run's `count` submissions once it is saved, or the grader has
// failed on it. The caller must have one thread.
ClassResults gradeClass(Classroom classroom, Store& store,
                        const std::function<void(const Grade&, std::size_t count)>& finished);

// Applies adjustments.csv as it is now, and brings the summaries up to date without grading.
// Returns the latest grade of everyone. Both functions throw FileError if class.csv was edited.
std::vector<Grade> adjustStoredGrades(const Store& store);

}  // namespace twosat::grade
