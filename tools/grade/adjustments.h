// adjustments.csv holds the instructor's own decisions. It is only ever read. Everything here
// throws FileError.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tools/grade/record.h"

namespace twosat::grade {

inline constexpr const char* kAdjustmentsFile = "adjustments.csv";

class Adjustments {
 public:
  // There are none if the folder has no such file.
  explicit Adjustments(const std::filesystem::path& folder);

  bool empty() const { return rows_.empty(); }
  // Gives each grade its adjustment. Each row must name exactly one of them.
  void applyTo(std::vector<Grade>& grades) const;

 private:
  struct Row {
    std::string name;
    std::size_t line;
    Adjustment adjustment;
  };

  std::filesystem::path file_;
  std::vector<Row> rows_;
};

}  // namespace twosat::grade
