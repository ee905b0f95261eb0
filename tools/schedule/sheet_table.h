// The headings and rows of a school's sheet, below any title.
#pragma once

#include "support/sheet.h"
#include "tools/schedule/draft.h"
#include "tools/schedule/sheet_headings.h"

namespace twosat::schedule {

class SheetTable {
 public:
  using Indices = std::vector<std::size_t>;

  // Finds the teachers' names, their free slots and the week, and leaves out the columns whose
  // heading alone says that they hold no lessons. Throws FileError.
  SheetTable(const std::string& text, Draft& draft);

  // What is left to read. Neither has the names, the free slots or the week.
  Indices rows;
  Indices columns;

  std::string cell(std::size_t row, std::size_t column) const { return sheet_.cell(row, column); }
  std::string heading(std::size_t column) const { return cell(headingRow_, column); }
  std::string label(std::size_t row) const { return cell(row, names_); }
  // Whether the column has text, and no number.
  bool isText(std::size_t column) const;

  // These throw FileError.
  std::string teacherIn(std::size_t row) const;
  std::size_t hoursIn(std::size_t row, std::size_t column) const;
  std::optional<Availability::Text> availabilityIn(std::size_t row) const;
  [[noreturn]] void fail(std::size_t row, std::size_t column, const std::string& cause) const;
  [[noreturn]] void failAtHeading(std::size_t column, const std::string& cause) const {
    fail(headingRow_, column, cause);
  }

  std::size_t lineOf(std::size_t row) const { return sheet_.lineOf(row); }
  void warn(std::size_t row, const std::string& cause) const;
  void warnAtHeading(std::size_t column, const std::string& rest) const;
  void leaveOutColumn(std::size_t column, const std::string& why);

 private:
  bool isBlank(std::size_t row) const;
  std::optional<std::size_t> namesColumnIn(std::size_t row) const;
  void findHeadings();
  void findNames();
  void sortColumns();
  void readWeek(std::size_t row);
  Source sourceOf(std::size_t row, std::size_t column) const;

  support::Sheet sheet_;
  Draft& draft_;
  std::size_t headingRow_ = 0;
  std::size_t names_ = 0;
  std::optional<std::size_t> available_;
};

// The same for two names that differ only in letter case, or in how an accent is stored.
std::string nameKey(const std::string& name);
// Whether a heading says that its cells are cohorts, as "Class" and "Group name" do.
bool isCohortsHeading(const std::string& heading);

}  // namespace twosat::schedule
