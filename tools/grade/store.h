// The folder that grades go into. Each NAME/results.json is the record of one student; the class's
// files are made afresh from those after every run, so no run can lose another's work.
#pragma once

#include <filesystem>

#include "support/descriptor.h"
#include "tools/grade/record.h"
#include "tools/submission/submission.h"

namespace twosat::grade {

class Store {
 public:
  // Locks the folder. Throws FileError if it cannot, as when another run is using it.
  explicit Store(std::filesystem::path folder);

  const std::filesystem::path& folder() const { return folder_; }
  // The latest grade of everyone who was graded here before this run.
  const std::vector<Grade>& earlierGrades() const { return earlier_; }
  bool lastRunWasInterrupted() const { return resumeFrom_.has_value(); }
  std::vector<submission::Student> knownStudents() const;

  // A grade without a score for each submission, named after its folder here.
  std::vector<Grade> blankGrades(const std::vector<submission::Submission>& submissions,
                                 const Rules& rules) const;
  // Starts a run.
  void begin() const;
  // Whether an interrupted run gave this very grade: the same sources under the same rules.
  bool isDone(const Grade& blank) const;
  // The grade that this replaces moves to NAME/earlier/.
  void save(Grade grade) const;
  // A copy of the student's own code stays with the grade, so that later runs can compare with it.
  // If none could be read, the copy of an earlier submission is removed.
  void saveCode(const std::string& name, const std::optional<std::string>& code) const;
  std::optional<std::string> loadCode(const std::string& name) const;
  Grade load(const std::string& name) const;
  // Ends a run, and returns the latest grade of everyone who was ever graded here.
  std::vector<Grade> end(const std::vector<Grade>& run, bool interrupted) const;

 private:
  std::vector<Grade> loadAll() const;
  std::size_t nextSerial() const;
  const Grade* earlierGradeNamed(const std::string& name) const;
  std::optional<std::string> earlierNameOf(const submission::Submission& submission,
                                           const std::string& base) const;

  std::filesystem::path folder_;
  support::Descriptor lock_;
  std::vector<Grade> earlier_;
  std::optional<std::size_t> resumeFrom_;  // the first serial of a run that did not end
};

}  // namespace twosat::grade
