// Which commits of a git clone are graded: those that the checked-out branch had at the deadline,
// and at the end of each late day. If the student wrote other code in time, on any branch or before
// a rebase, that is a doubt. So less than full marks goes to a person, and right work never gets a
// low score in silence. Everything here throws NeedsReview.
#pragma once

#include <ctime>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tools/submission/git_history.h"

namespace twosat::submission {

struct CommitWindow {
  std::time_t deadline;
  std::optional<int> lateDays = {};  // nothing if the course takes no late work
  bool includesTheLast = false;      // however late that commit is
  // Otherwise a clone may have been packed up and handed in with changes that were never committed.
  bool isCertainlyGit = true;
};

// The files as they were at the end of a day. Their notes say which commit this is.
struct Snapshot {
  std::optional<int> daysLate;  // nothing for files that have no time
  Unpacked sources = {};
  std::string unreadable = {};         // why there are none
  std::string lastCommitTooLate = {};  // its date, if there are commits beyond the window
};

class Clone {
 public:
  // The clone's own git folder comes first, and then those of its submodules.
  Clone(const std::vector<std::filesystem::path>& gitFolders, std::filesystem::path scratch);

  // The same for two clones whose branches and checked-out commits are the same.
  std::string state() const;
  // Writes git folders named 0, 1, ... there, from which the same clone can be made again.
  void saveIn(const std::filesystem::path& folder) const;

  // At least one, and the earliest first.
  std::vector<Snapshot> snapshotsIn(const CommitWindow& window, FileSelection wanted) const;
  // Whether the code among these files, wherever the clone lies in them, is that of its last
  // commit.
  bool hasCommitted(const support::Files& checkedOut, FileSelection wanted) const;
  // For a course without a deadline, which grades the files as they are.
  void addDoubtsTo(Unpacked& checkedOut, FileSelection wanted) const;

 private:
  // A commit of the clone or of a submodule, and where its files belong.
  struct Part {
    const GitHistory* history;
    std::string commit;
    std::string prefix;
  };

  Unpacked filesAt(const Commit& graded, const std::vector<Commit>& commits, std::time_t deadline,
                   FileSelection wanted) const;
  // Adds a doubt for each submodule that is missing.
  std::vector<Part> partsOf(const std::string& commit, std::vector<std::string>& doubts) const;
  Unpacked filesOf(const std::vector<Part>& parts, FileSelection wanted) const;
  std::optional<std::string> doubtAboutOtherWork(const Part& graded, std::time_t deadline,
                                                 FileSelection wanted) const;

  std::filesystem::path scratch_;
  std::vector<GitHistory> histories_;
};

}  // namespace twosat::submission
