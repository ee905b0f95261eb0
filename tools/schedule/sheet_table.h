// The headings and rows of a school's sheet, below any title.
#pragma once

#include "support/course/sheet.h"
#include "tools/schedule/draft.h"

namespace twosat::schedule {

// Whatever is wrong in it is thrown as a FileError.
class SheetTable {
 public:
  SheetTable(const std::string& text, const std::string& fileName, bool relaxed);

  // Those below the headings that are not blank, and are left to read.
  std::vector<std::size_t> rows;

  std::size_t headingRow() const { return headingRow_; }
  std::size_t width(std::size_t row) const { return sheet_.columnCount(row); }
  std::string cell(std::size_t row, std::size_t column) const { return sheet_.cell(row, column); }
  std::string heading(std::size_t column) const { return cell(headingRow_, column); }
  Source sourceOf(std::size_t row, std::size_t column) const;
  // The columns in which the row has anything.
  std::vector<std::size_t> filled(std::size_t row) const;
  std::vector<Diagnostic> warningsOfTitles() const;

  std::string nameIn(std::size_t row, std::size_t column) const;
  std::size_t hoursIn(std::size_t row, std::size_t column) const;

  [[noreturn]] void fail(std::size_t row, const std::string& cause) const;
  [[noreturn]] void fail(std::size_t row, std::size_t column, const std::string& cause) const;
  // For what would give a wrong timetable, unless it is just what it seems to be.
  void refuseUnlessRelaxed(std::size_t row, const std::string& cause) const;

 private:
  support::Sheet sheet_;
  bool relaxed_;
  std::size_t headingRow_ = 0;
};

}  // namespace twosat::schedule
