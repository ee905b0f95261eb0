// Decides whose work each submission is, and whether it is new. It changes nothing.
#pragma once

#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include "tools/grade/store.h"

namespace twosat::grade {

struct Arrival {
  enum class Kind {
    kNewStudent,
    kNewVersion,   // from the same place as the last, or with the same id on the platform
    kReplacement,  // different work from another place, which may be a namesake's
    kUnchanged,
    kSuperseded,  // a version that was seen before, and that a later one has replaced
  };

  std::string name;  // of the student's folder
  Kind kind;
  submission::Submission submission;
  // Of the version that counted until now.
  std::string formerSource = {};
  std::filesystem::path formerFolder = {};
  bool formerWasUnreadable = false;  // and came from the same place, so it is no loss

  bool bringsWork() const { return kind <= Kind::kReplacement; }
};

// One for each submission, in their order. `wanted` is what the course's rules read of them.
std::vector<Arrival> receive(std::vector<submission::Submission> submissions,
                             const StudentRecords& students, submission::FileSelection wanted);

// The name of a folder for this student, which is none of those `taken`, and is added to them.
std::string unusedName(const std::string& name, std::set<std::string>& taken);
// Those of the students, and of the grade folder's own files.
std::set<std::string> namesInUse(const StudentRecords& students);

// All code is kept, so that the work can be graded in another language later.
submission::FileSelection filesToKeep(submission::FileSelection wanted);

}  // namespace twosat::grade
