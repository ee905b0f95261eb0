// The students of a grade folder. Each has a subfolder:
//
//   NAME/handed-in/1, 2, ...   each version of their work; the highest number counts
//   NAME/results.json          the latest grade, with a checksum of what it was made from
//   NAME/earlier/              the grades that it replaced
//   NAME/code.json             the student's own code: that of the grade, and of its other commits
//   NAME/code.txt              the first of those, as one text
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tools/grade/record.h"
#include "tools/grade/work.h"

namespace twosat::grade {

inline constexpr const char* kResultsFile = "results.json";

struct StudentRecord {
  std::vector<Work> versions = {};  // the oldest first
  std::optional<Grade> grade = {};
  std::vector<Grade> otherCommits = {};  // of a clone with late work

  // The version that counts, if its files are stored.
  const Work* work() const {
    return !versions.empty() && versions.back().kept ? &versions.back() : nullptr;
  }
  submission::Student student() const;
};

using StudentRecords = std::map<std::string, StudentRecord>;

class Store {
 public:
  // Throws FileError.
  explicit Store(std::filesystem::path folder);

  const std::filesystem::path& folder() const { return folder_; }
  const StudentRecords& students() const { return students_; }

  // Each makes this the version that counts. The second is for work whose files are gone.
  void add(const std::string& name, const submission::Submission& submission,
           submission::FileSelection kept);
  void add(const std::string& name, const Work& work);
  void removeLatestWork(const std::string& name);

  // For a worker. The student's grade comes first, and then those of their other commits.
  void save(const std::vector<Grade>& commits) const;
  // Reads what a worker has saved.
  void reloadGrade(const std::string& name);

 private:
  std::filesystem::path draftFor(const std::string& name) const;

  std::filesystem::path folder_;
  StudentRecords students_;
};

// The entries of a folder whose names are numbers, with any ending, by that number.
std::map<std::size_t, std::filesystem::path> numberedEntriesOf(const std::filesystem::path& folder);
std::string nextNumberIn(const std::filesystem::path& folder);

}  // namespace twosat::grade
