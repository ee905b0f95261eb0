// What each column of a sheet holds. The user says so, or else its heading: the cells never do.
#pragma once

#include "tools/schedule/sheet_table.h"

namespace twosat::schedule {

class SheetRoles {
 public:
  SheetRoles(const SheetTable& table, const std::vector<ColumnUse>& given);

  // Throws FileError if a column that has anything in the table's rows has no role, or if a role
  // that is needed has no column.
  void requireAll();

  // Whether each cohort has a column. Otherwise each duty has a row.
  bool isGrid() const;
  // Whether the row has "week" in place of a teacher.
  bool isWeek(std::size_t row) const;
  std::vector<std::size_t> columnsWith(ColumnRole role) const;
  std::optional<std::size_t> columnWith(ColumnRole role) const;
  std::vector<ColumnUse> uses() const;

 private:
  void assignGiven(const ColumnUse& use);
  void assignByHeading();
  std::vector<std::size_t> filledColumnsWithoutRole() const;
  bool isTrueTotal(std::size_t column) const;
  [[noreturn]] void askAbout(const std::vector<std::size_t>& columns);

  const SheetTable& table_;
  std::vector<std::optional<ColumnRole>> roles_;  // by column
};

}  // namespace twosat::schedule
