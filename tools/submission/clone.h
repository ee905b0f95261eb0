// Which commit of a git clone is graded: the one that the checked-out branch had at the deadline.
// If the student wrote other code in time, on any branch or before a rebase, that is a doubt. So
// less than full marks goes to a person, and right work never gets a low score in silence.
// Everything here throws NeedsReview.
#pragma once

#include <ctime>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tools/submission/git_history.h"

namespace twosat::submission {

class Clone {
 public:
  // The clone's own git folder comes first, and then those of its submodules.
  Clone(const std::vector<std::filesystem::path>& gitFolders, std::filesystem::path scratch);

  // The same for two clones whose branches and checked-out commits are the same.
  std::string state() const;
  // Writes git folders named 0, 1, ... there, from which the same clone can be made again.
  void saveIn(const std::filesystem::path& folder) const;

  // Its notes say which commit this is.
  Unpacked filesAt(std::time_t deadline, FileSelection wanted) const;
  // For a course without a deadline, which grades the files as they are.
  void addDoubtsTo(Unpacked& checkedOut, FileSelection wanted) const;

 private:
  // A commit of the clone or of a submodule, and where its files belong.
  struct Part {
    const GitHistory* history;
    std::string commit;
    std::string prefix;
  };

  // Adds a doubt for each submodule that is missing.
  std::vector<Part> partsOf(const std::string& commit, std::vector<std::string>& doubts) const;
  Unpacked filesOf(const std::vector<Part>& parts, FileSelection wanted) const;
  std::optional<std::string> doubtAboutOtherWork(const Part& graded, std::time_t deadline,
                                                 FileSelection wanted) const;

  std::filesystem::path scratch_;
  std::vector<GitHistory> histories_;
};

}  // namespace twosat::submission
