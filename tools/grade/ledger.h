// What a grade folder notes from one run to the next.
#pragma once

#include <ctime>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace twosat::grade {

inline constexpr const char* kLedgerFile = "twosat.json";
// Holds copies of the course's files, and of the sheets as they were written.
inline constexpr const char* kStoredFolder = "stored";
inline constexpr const char* kMarkingSheet = "marking.csv";
// The report's page for each student. They show hidden cases, so they lie apart from the feedback.
inline constexpr const char* kPagesFolder = "report-pages";

// What a run was based on, so that the next one can say what has changed.
struct Basis {
  std::map<std::string, std::string> settings = {};   // by the names of options
  std::map<std::string, std::string> checksums = {};  // of files, by what we call them

  bool operator==(const Basis&) const = default;
};

struct Ledger {
  // For each file that we wrote, its checksum. While a file is being replaced, it has two.
  std::map<std::string, std::vector<std::string>> written = {};
  Basis basis = {};
  std::string provenRules = {};         // the model solution has passed under these
  std::vector<std::string> named = {};  // the students whose work the last command was given
  // What each time in course.txt and the adjustments meant where it was first read.
  std::map<std::string, std::time_t> times = {};
  bool lacksTheDeadline = false;  // the class has one, but the instructor has yet to name it

  // Empty if the folder has none. Throws FileError.
  static Ledger of(const std::filesystem::path& folder);
  void saveIn(const std::filesystem::path& folder) const;
};

// Whether any release has graded into it.
bool isGradeFolder(const std::filesystem::path& folder);

}  // namespace twosat::grade
