// The headings and rows of a school's sheet, below any title, and the role of each column.
#pragma once

#include "support/sheet.h"
#include "tools/schedule/draft.h"
#include "tools/schedule/sheet_headings.h"

namespace twosat::schedule {

class SheetTable {
 public:
  using Indices = std::vector<std::size_t>;

  // Throws FileError.
  SheetTable(const std::string& text, Draft& draft);

  // Those below the headings that are left to read.
  Indices rows;

  std::size_t width() const { return roles_.size(); }
  std::size_t headingRow() const { return headingRow_; }
  std::size_t lineOf(std::size_t row) const { return sheet_.lineOf(row); }
  std::string cell(std::size_t row, std::size_t column) const { return sheet_.cell(row, column); }
  std::string heading(std::size_t column) const { return cell(headingRow_, column); }
  // Whether the column has text, and no number.
  bool isText(std::size_t column) const;

  std::optional<ColumnRole> roleOf(std::size_t column) const { return roles_[column]; }
  bool isGuess(std::size_t column) const { return isGuess_[column]; }
  // Without a role, those that have a heading and no role yet.
  Indices columnsWith(std::optional<ColumnRole> role) const;
  std::optional<std::size_t> columnWith(ColumnRole role) const;
  std::vector<ColumnUse> uses() const;
  void assign(std::size_t column, ColumnRole role);
  // The same, with a warning that names --columns. The verdict follows the heading, as in "is taken
  // for the hours". A column gets only its first warning, unless its role changes.
  void guess(std::size_t column, ColumnRole role, const std::string& verdict) {
    guessAll({column}, role, verdict);
  }
  // One warning for all of them.
  void guessAll(const Indices& columns, ColumnRole role, const std::string& verdict);

  // The rest needs the teachers' column.
  std::string label(std::size_t row) const { return cell(row, *teachers_); }
  // These throw FileError. The first takes the row "week" out of `rows`.
  void readWeek();
  void requireHeadings() const;
  std::string teacherIn(std::size_t row) const { return nameIn(row, *teachers_, "teacher"); }
  std::string nameIn(std::size_t row, std::size_t column, const std::string& noun) const;
  std::size_t hoursIn(std::size_t row, std::size_t column) const;
  std::optional<Availability::Text> availabilityIn(std::size_t row) const;

  [[noreturn]] void fail(std::size_t row, std::size_t column, const std::string& cause) const;
  [[noreturn]] void failAtHeading(std::size_t column, const std::string& cause) const {
    fail(headingRow_, column, cause);
  }
  void warn(std::size_t row, const std::string& cause) const;

 private:
  bool isBlank(std::size_t row, std::size_t firstColumn = 0) const;
  void findHeadings();
  void readWeek(std::size_t row);
  Source sourceOf(std::size_t row, std::size_t column) const;

  support::Sheet sheet_;
  Draft& draft_;
  std::size_t headingRow_ = 0;
  std::vector<std::optional<ColumnRole>> roles_;
  std::vector<bool> isGuess_;
  std::optional<std::size_t> teachers_;
  std::optional<std::size_t> available_;
};

}  // namespace twosat::schedule
