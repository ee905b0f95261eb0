// The roles of a sheet's columns, and their notation: teacher=Lehrer,cohort=Klasse,ignore=Fach
#pragma once

#include <string>
#include <vector>

namespace twosat::schedule {

enum class ColumnRole { kTeacher, kCohort, kHours, kAvailable, kIgnore };

struct ColumnUse {
  ColumnRole role;
  std::string heading;
};

// A heading may hold commas. Throws std::invalid_argument.
std::vector<ColumnUse> parseColumns(const std::string& text);
// What parseColumns() reads.
std::string notationOf(const std::vector<ColumnUse>& columns);

}  // namespace twosat::schedule
