// The files adjustments*.csv hold what the instructor and the markers have decided. They are only
// ever read. Everything here throws FileError.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "tools/grade/adjustment_sheet.h"
#include "twosat/read.h"

namespace twosat::grade {

struct AdjustedPerson {
  Person person;
  Adjustment adjustment;
};

// Whether the name is one that such a file has.
bool isFileOfAdjustments(const std::string& name);

class Adjustments {
 public:
  // There are none if the folder has no such file. Afterwards `times` has all those of the files.
  Adjustments(const std::filesystem::path& folder, const kit::Policy& policy, KnownTimes& times);

  // By the files' names.
  const std::map<std::string, std::string>& checksums() const { return checksums_; }
  // In a code page, the scores are sure, but a note may reach its student with wrong letters.
  const std::vector<Diagnostic>& warnings() const { return warnings_; }
  // Each file may have a row for a person. Their notes add up, and their other cells must agree.
  std::vector<AdjustedPerson> of(const People& people) const;

 private:
  std::map<std::string, std::string> checksums_;
  std::vector<Diagnostic> warnings_;
  std::vector<AdjustmentRow> rows_;
};

}  // namespace twosat::grade
