#include "tools/schedule/sheet_roles.h"

#include <algorithm>
#include <array>
#include <set>

#include "base/strings.h"
#include "support/escape.h"
#include "text/words.h"
#include "tools/schedule/sheet_names.h"

namespace twosat::schedule {
namespace {

// As looseKey() spells them. Of two headings for one role, the earlier one gets it.
constexpr auto kHeadings = std::to_array<std::pair<std::string_view, ColumnRole>>(
    {{"teacher", ColumnRole::kTeacher},
     {"teachername", ColumnRole::kTeacher},
     {"faculty", ColumnRole::kTeacher},
     {"cohort", ColumnRole::kCohort},
     {"class", ColumnRole::kCohort},
     {"section", ColumnRole::kCohort},
     {"hours", ColumnRole::kHours},
     {"periodsperweek", ColumnRole::kHours},
     {"available", ColumnRole::kAvailable},
     {"availabledays", ColumnRole::kAvailable},
     {"subject", ColumnRole::kIgnore}});

// A number with at most one letter, such as 7, 7A or "7 b".
bool isCohortCode(std::string_view heading) {
  const auto digits =
      static_cast<std::size_t>(std::ranges::find_if_not(heading, isDigit) - heading.begin());
  const std::string_view rest = skipBlanks(heading.substr(digits));
  return digits > 0 && characterCount(rest) <= 1 && wordLength(rest) == rest.size() &&
         (rest.empty() || !isDigit(rest[0]));
}

}  // namespace

SheetRoles::SheetRoles(const SheetTable& table, const std::vector<ColumnUse>& given)
    : table_(table), roles_(table.width(table.headingRow())) {
  for (const ColumnUse& use : given) assignGiven(use);
  assignByHeading();
}

void SheetRoles::assignGiven(const ColumnUse& use) {
  if (use.role != ColumnRole::kCohort && use.role != ColumnRole::kIgnore && columnWith(use.role))
    table_.fail(table_.headingRow(), "--columns may repeat only the roles cohort and ignore");
  std::vector<std::string> headings;
  for (std::size_t column = 0; column < roles_.size(); ++column) {
    if (!roles_[column] &&
        isSameName(printableLine(table_.heading(column)), trimmed(use.heading))) {
      roles_[column] = use.role;
      return;
    }
    if (!roles_[column]) headings.push_back(quote(table_.heading(column)));
  }
  table_.fail(table_.headingRow(), "--columns names " + quote(use.heading) +
                                       ", but the headings without a role are " +
                                       printableLine(listed(headings), 1000));
}

void SheetRoles::assignByHeading() {
  std::vector<std::size_t> codes;
  std::vector<std::string> keys;
  for (std::size_t column = 0; column < roles_.size(); ++column) {
    keys.push_back(looseKey(table_.heading(column)));
    if (!roles_[column] && isCohortCode(table_.heading(column))) codes.push_back(column);
  }
  for (const auto& [key, role] : kHeadings) {
    // Beside 7A and 7B, "hours" may be a sum or a limit.
    if (role == ColumnRole::kHours && !codes.empty() && !columnWith(ColumnRole::kCohort)) continue;
    for (std::size_t column = 0; column < roles_.size(); ++column) {
      if (!roles_[column] && keys[column] == key &&
          (role == ColumnRole::kIgnore || !columnWith(role)))
        roles_[column] = role;
    }
  }
  if (!roles_[0] && table_.heading(0).empty() && !columnWith(ColumnRole::kTeacher))
    roles_[0] = ColumnRole::kTeacher;
  if (!isGrid()) return;
  for (const std::size_t column : codes) roles_[column] = ColumnRole::kCohort;
}

// A heading such as "class" says that its cells name the cohorts, and so hold no hours.
bool SheetRoles::isGrid() const {
  return !columnWith(ColumnRole::kHours) &&
         std::ranges::none_of(columnsWith(ColumnRole::kCohort), [&](std::size_t column) {
           const std::string key = looseKey(table_.heading(column));
           return std::ranges::count(kHeadings,
                                     std::pair(std::string_view(key), ColumnRole::kCohort)) != 0;
         });
}

bool SheetRoles::isWeek(std::size_t row) const {
  const std::optional<std::size_t> column = columnWith(ColumnRole::kTeacher);
  return column && lowerCase(table_.cell(row, *column)) == "week";
}

void SheetRoles::requireAll() {
  std::vector<std::size_t> unknown = filledColumnsWithoutRole();
  const auto total = std::ranges::find_if(
      unknown, [&](std::size_t column) { return isTotal(table_.heading(column)); });
  if (total != unknown.end() && isTrueTotal(*total)) {
    roles_[*total] = ColumnRole::kIgnore;
    unknown.erase(total);
  }
  if (!unknown.empty()) askAbout(unknown);

  const std::size_t row = table_.headingRow();
  const std::size_t cohorts = columnsWith(ColumnRole::kCohort).size();
  if (!columnWith(ColumnRole::kTeacher))
    table_.fail(row, "no column names the teachers. Add --columns teacher=HEADING");
  if (isGrid() ? cohorts == 0 : cohorts != 1 || !columnWith(ColumnRole::kHours))
    table_.fail(row,
                "a sheet needs a column for each cohort, or else one column of cohorts and one of "
                "hours, but --columns and the headings give " +
                    notationOf(uses()));
}

std::vector<std::size_t> SheetRoles::filledColumnsWithoutRole() const {
  std::set<std::size_t> columns;
  for (const std::size_t row : table_.rows) {
    for (const std::size_t column : table_.filled(row)) {
      if (column >= roles_.size())
        table_.fail(row, column,
                    quote(table_.cell(row, column)) +
                        " has no heading; does a cell with a comma lack its quotes?");
      if (!roles_[column]) columns.insert(column);
    }
  }
  return {columns.begin(), columns.end()};
}

bool SheetRoles::isTrueTotal(std::size_t column) const {
  const auto addsUp = [&](std::size_t row) {
    if (table_.cell(row, column).empty() || isWeek(row)) return true;
    std::size_t sum = 0;
    for (const std::size_t other : table_.filled(row))
      sum += roles_[other] == ColumnRole::kCohort ? table_.hoursIn(row, other) : 0;
    return sum == table_.hoursIn(row, column);
  };
  return isGrid() && std::ranges::all_of(table_.rows, addsUp);
}

void SheetRoles::askAbout(const std::vector<std::size_t>& columns) {
  const std::string ifTitle = uses().empty() ? " If this line is a title, remove it." : "";
  std::vector<std::string> names;
  for (const std::size_t column : columns) {
    const std::string heading = table_.heading(column);
    names.push_back(heading.empty()
                        ? std::to_string(column + 1) + " (which has no heading)"
                        : quote(heading) + (columns.size() == 1 && isTotal(heading)
                                                ? " (which is not the sum of the cohorts)"
                                                : ""));
    roles_[column] = ColumnRole::kIgnore;
  }
  std::vector<ColumnUse> option = uses();
  std::erase_if(option, [](const ColumnUse& use) {
    return use.role == ColumnRole::kCohort && isCohortCode(use.heading);
  });
  table_.fail(
      table_.headingRow(),
      (names.size() == 1 ? "what is the role of the column "
                         : "what are the roles of the columns ") +
          printableLine(listed(names), 10'000) + '?' + ifTitle +
          " The roles are teacher, cohort, hours, available (when the teacher is free) and "
          "ignore (the timetable does not heed it). Correct them in this option, and add it: "
          "--columns " +
          support::shellWord(notationOf(option)));
}

std::vector<std::size_t> SheetRoles::columnsWith(ColumnRole role) const {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < roles_.size(); ++column) {
    if (roles_[column] == role) columns.push_back(column);
  }
  return columns;
}

std::optional<std::size_t> SheetRoles::columnWith(ColumnRole role) const {
  const auto found = std::ranges::find(roles_, std::optional(role));
  return found == roles_.end() ? std::nullopt : std::optional<std::size_t>(found - roles_.begin());
}

std::vector<ColumnUse> SheetRoles::uses() const {
  std::vector<ColumnUse> all;
  for (std::size_t column = 0; column < roles_.size(); ++column) {
    if (const std::optional<ColumnRole> role = roles_[column])
      all.push_back({*role, table_.heading(column)});
  }
  return all;
}

}  // namespace twosat::schedule
