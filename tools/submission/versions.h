// A git clone holds many versions of a student's work. These are the ones that may count.
#pragma once

#include <ctime>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tools/submission/git_history.h"

namespace twosat::submission {

struct Version {
  // In the order in which they are tried.
  enum class Kind {
    kUsual,   // the files as they are, or with a deadline the checked-out branch at that time
    kNewest,  // the last commit that was on time, wherever it is
    kOnTime,  // the last one on some other line of work
    // Only a person can say whether the rest count.
    kOtherBranch,       // without a deadline
    kRewritten,         // written on time, but amended or rebased later
    kMergedLate,        // a late merge of work that was on time
    kAfterALateCommit,  // dated on time, although an ancestor is not
    kNewerSubmodules,   // the usual one, with later commits of its submodules that were on time
  };

  Kind kind;
  std::optional<Commit> commit = {};  // none for the files as they are

  // "commit 1a2b3c4d5e from ... on 'main'"
  std::string name() const;
};

class Versions {
 public:
  // Throws NeedsReview if there is a deadline, but no clone or nothing that may be on time.
  Versions(std::vector<Upload> uploads, std::optional<std::time_t> deadline,
           std::filesystem::path scratch);

  // At least one.
  const std::vector<Version>& all() const { return versions_; }
  // For the instructor.
  const std::vector<std::string>& warnings() const { return warnings_; }

  // Its notes say which commit this is. Throws as unpack() does.
  Unpacked sourcesOf(const Version& version, FileSelection wanted) const;

 private:
  void readClone();
  void addBranches(const GitHistory& history, const std::vector<Commit>& commits);
  void addByDeadline(const GitHistory& history, const std::vector<Commit>& commits,
                     std::time_t deadline);
  const GitHistory* historyWith(const std::string& commit) const;
  std::string lastOnTimeIn(const GitHistory& submodule, const std::string& recorded) const;

  std::vector<Upload> uploads_;
  std::optional<std::time_t> deadline_;
  std::filesystem::path scratch_;
  std::vector<GitHistory> histories_;  // the clone's, and then its submodules'
  std::vector<Version> versions_;
  std::vector<std::string> warnings_;
  std::string laterCommits_;  // a sentence on them
};

}  // namespace twosat::submission
