// One run on a grade folder. Its results follow from the work, the rules and the adjustments that
// the folder holds, and not from the commands that put them there. Call the functions in the order
// in which they stand here. Only gradeWhatChanged() and publish() store anything, so a run that is
// refused before grading is not remembered.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "support/descriptor.h"
#include "tools/grade/adjustments.h"
#include "tools/grade/calendar.h"
#include "tools/grade/course.h"
#include "tools/grade/intake.h"
#include "tools/grade/summaries.h"

namespace twosat::grade {

struct Listener {
  std::function<void(const Diagnostic&)> warning;
  std::function<void(const sandbox::Isolation&)> isolated;
  // For each of the `count` students whose grade was out of date.
  std::function<void(const Grade&, std::size_t count)> graded;
};

// The gradebook's students, matched with these submissions.
using Register = std::function<std::vector<Enrolment>(const std::vector<Grade>&)>;

class Classroom {
 public:
  // Locks the folder, and migrates it if an earlier release wrote it. Throws FileError if another
  // run is using it, or a sheet in it was edited.
  Classroom(const std::filesystem::path& folder, const OptionValues& given);
  Classroom(const Classroom&) = delete;
  Classroom& operator=(const Classroom&) = delete;

  bool wasMigrated() const { return wasMigrated_; }
  const Options& options() const { return options_; }
  const CourseSetUp& setUp() const { return setUp_; }
  const Basis& lastBasis() const { return ledger_.basis; }
  void keepColumn(const std::string& heading);

  // A pattern such as class/* may take in this folder, another grade folder or the kit.
  bool isNoSubmission(const std::filesystem::path& path, bool isTheOnlyPath) const;
  std::vector<submission::Student> knownStudents() const;
  submission::FileSelection keptFiles() const;
  // Throws std::runtime_error if work from another place would replace scored work.
  const std::vector<Arrival>& admit(std::vector<submission::Submission> submissions,
                                    bool mayReplace, const Register& gradebook = {});

  // With `triesAgain`, also those concerned whom this machine could not grade before. The caller
  // must have one thread.
  ClassResults gradeWhatChanged(std::optional<sandbox::Method> method, bool triesAgain,
                                const Listener& listener);
  // Writes the summaries, and these files for the platform.
  void publish(const ClassResults& results, support::Files forThePlatform);

 private:
  void readAdjustments(const Register& gradebook);
  Adjustment adjustmentOf(const std::string& name) const;
  bool hasSelfCheck() const;
  // The student's grade as far as it is known before grading, for those whose work is stored.
  Grade blankGrade(const std::string& name) const;
  // One for each commit that may count, or else one. It has no score if it is out of date.
  std::vector<Grade> storedGrades(const std::string& name) const;
  // The one that counts, with the policy and the adjustments.
  Grade currentGrade(const std::string& name) const;
  std::vector<std::string> studentsToGrade(bool triesAgain) const;
  void storeInputs();
  void grade(const std::vector<std::string>& names, const submission::BuildCache& cache,
             const Listener& listener);
  ClassResults results() const;

  std::filesystem::path folder_;
  support::Descriptor lock_;
  bool wasMigrated_;
  Ledger ledger_;
  OwnFiles ownFiles_;
  Store store_;
  Options options_;
  CourseSetUp setUp_;
  Calendar calendar_;
  Adjustments adjustmentFiles_;
  std::vector<Arrival> arrivals_;
  std::vector<std::string> named_;
  std::map<std::string, Adjustment> adjustments_;
  std::vector<Enrolment> enrolled_;
  std::vector<Grade> added_;  // by the adjustments, and without any work
};

}  // namespace twosat::grade
