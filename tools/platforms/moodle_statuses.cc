#include "tools/platforms/moodle_statuses.h"

#include <map>
#include <set>

#include "base/strings.h"

namespace twosat::platforms {
namespace {

// Every row has a status, and no status fits both a row with a submission and a row without.
bool couldBeStatus(const support::Sheet& sheet, const GradebookLayout& layout, std::size_t column) {
  std::map<std::string, bool> handedIn;
  bool allTimes = true;
  for (const GradebookLayout::Row& row : layout.students) {
    const std::string cell = sheet.cell(row.index, column);
    if (cell.empty() || handedIn.emplace(cell, row.handedIn).first->second != row.handedIn)
      return false;
    allTimes &= isMoodleTime(cell);
  }
  return !allTimes;
}

}  // namespace

// Only dates, the group and the markers can stand between the status and the grade.
std::optional<std::size_t> statusColumn(const support::Sheet& sheet, const GradebookLayout& layout,
                                        const Matching& matching) {
  for (std::size_t column = 1; column < layout.column; ++column) {
    if (sheet.cell(0, column) == "Status") return column;
  }
  for (std::size_t column = matching.groupColumn.value_or(layout.column); column-- > 1;) {
    const std::string heading = sheet.cell(0, column);
    const bool isNumberedMarker = !heading.empty() && isDigit(heading.back());
    if (!isNumberedMarker && couldBeStatus(sheet, layout, column)) return column;
  }
  return std::nullopt;
}

std::string describeStatuses(const support::Sheet& sheet, const GradebookLayout& layout,
                             const Matching& matching) {
  const std::optional<std::size_t> column = statusColumn(sheet, layout, matching);
  if (!column) return "";
  std::map<std::string, std::set<std::string>> namesByStatus;
  for (const std::vector<std::size_t>& rows : matching.rowsOfGrade) {
    for (const std::size_t r : rows) {
      const GradebookLayout::Row& row = layout.students[r];
      namesByStatus[sheet.cell(row.index, *column)].insert(row.name);
    }
  }
  std::size_t total = 0;
  for (const auto& [status, names] : namesByStatus) total += names.size();
  if (total == 0) return "";

  std::string text = "Drafts are graded like other work. Moodle's column " +
                     quote(sheet.cell(0, *column)) + " says:\n";
  for (const auto& [status, names] : namesByStatus) {
    text += "  " + printableLine(status) + ": " + counted(names.size(), "student") + '\n';
    if (2 * names.size() > total) continue;
    for (const std::string& name : names) text += "    " + printableLine(name) + '\n';
  }
  return text;
}

}  // namespace twosat::platforms
