// adjustments.csv holds the instructor's own decisions. It is only ever read. Everything here
// throws FileError.
#pragma once

#include <ctime>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "tools/grade/record.h"
#include "twosat/read.h"

namespace twosat::grade {

inline constexpr const char* kAdjustmentsFile = "adjustments.csv";

class Adjustments {
 public:
  // There are none if the folder has no such file. A time without a zone is local time, unless
  // `times` says what it meant before. Afterwards `times` has all those of the file.
  Adjustments(const std::filesystem::path& folder, std::map<std::string, std::time_t>& times);

  // Of the file, or empty.
  const std::string& checksum() const { return checksum_; }
  // In a code page, the scores are sure, but a note may reach its student with wrong letters.
  const std::optional<Diagnostic>& warning() const { return warning_; }
  // By name. Each row must name exactly one of these students.
  std::map<std::string, Adjustment> of(const std::vector<std::string>& names) const;

 private:
  struct Row {
    std::string name;
    std::size_t line;
    Adjustment adjustment;
  };

  std::filesystem::path file_;
  std::string checksum_;
  std::optional<Diagnostic> warning_;
  std::vector<Row> rows_;
};

}  // namespace twosat::grade
