// Reads a student's git clone, and never changes it. Everything here throws NeedsReview.
#pragma once

#include <ctime>
#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "tools/submission/unpack.h"

namespace twosat::submission {

struct Commit {
  std::string id;
  std::time_t authored = 0;
  std::time_t committed = 0;  // which amending and rebasing set anew
  std::string date;           // that time, in the student's zone
  std::string branch;         // a branch or tag that has it
  std::vector<std::string> parents;

  // "commit 1a2b3c4d5e from 2026-12-13T10:00:00+01:00"
  std::string name() const { return "commit " + id.substr(0, 10) + " from " + date; }
};

struct Submodule {
  std::string path;
  std::string commit;
};

// The .git that is nearest to the top, and then the folders that hold the histories of its
// submodules, as far as those were fetched. None if this is no clone.
std::vector<std::filesystem::path> gitFoldersOf(const std::vector<Upload>& uploads);

// A repository of our own that borrows the clone's objects and has copies of its branches. Git
// never uses the clone's configuration or hooks, so they cannot make it run anything.
class GitHistory {
 public:
  GitHistory(const std::filesystem::path& gitFolder, std::filesystem::path scratch);

  // Of all branches and tags, each after its parents.
  std::vector<Commit> commits() const;
  // The commit that is checked out, or "".
  std::string head() const;
  // The commits that branches and tags name.
  std::set<std::string> tips() const;
  bool isOnABranch() const;
  // Whether it was cloned without its older commits.
  bool isShallow() const { return exists(folder_ / "shallow"); }
  bool has(const std::string& commit) const;
  std::vector<Submodule> submodulesOf(const std::string& commit) const;
  // A tar archive of the commit's files, with the prefix before each path.
  std::string filesOf(const std::string& commit, const std::string& prefix) const;
  // Writes a git folder with the same history. It has none of the clone's configuration, which may
  // hold a password. It throws for a full disk too.
  void saveIn(const std::filesystem::path& folder) const;

 private:
  // What git prints, or nothing if it fails.
  std::optional<std::string> tryGit(std::vector<std::string> command,
                                    std::string* error = nullptr) const;
  std::string git(std::vector<std::string> command) const;
  void adoptFormats(const std::filesystem::path& config);

  std::filesystem::path objects_;
  std::filesystem::path folder_;
};

}  // namespace twosat::submission
