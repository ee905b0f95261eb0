// A school as one sheet: a grid with a column for each cohort, or a row for each duty.
//
//   teacher,available,7A,7B          teacher,class,hours
//   week,Mon-Sat 1-8                 Maths,7A,2
//   Maths,"Mon 1-4, Tue",2,3         Maths,7B,3
#include <algorithm>
#include <map>

#include "base/strings.h"
#include "tools/schedule/sheet_names.h"
#include "tools/schedule/sheet_sums.h"

namespace twosat::schedule {
namespace {

constexpr std::size_t kMaxSheetBytes = std::size_t{16} << 20;

void readWeek(const SheetTable& table, const SheetRoles& roles, std::size_t row, Draft& draft) {
  if (!draft.days.empty()) table.fail(row, "the week is stated twice");
  std::vector<std::size_t> columns = table.filled(row);
  std::erase(columns, roles.columnWith(ColumnRole::kTeacher).value());
  if (columns.size() > 1) {
    for (const std::size_t ignored : roles.columnsWith(ColumnRole::kIgnore))
      std::erase(columns, ignored);
  }
  const std::string text = columns.size() == 1 ? table.cell(row, columns[0]) : "";
  const Week widest{usualDays(lowerCase(text).starts_with("day") ? kMostDays : 7),
                    kMostSlotsPerDay};
  std::vector<Span> spans;
  try {
    if (!text.empty()) spans = widest.parse(text);
  } catch (const BadEntry& error) {
    table.fail(row, columns[0], error.what());
  }
  if (spans.size() != 1 || spans[0].first != 1)
    table.fail(
        row, "the row of the week should have one more cell, such as 'Mon-Sat 1-8', and no others");
  for (const int day : spans[0].days) {
    if (std::ranges::count(draft.days, widest.days[day]) == 0)
      draft.days.push_back(widest.days[day]);
  }
  if (spans[0].last != 0) draft.slotsPerDay = spans[0].last;
}

// A teacher with several rows may have it on one of them, or the same on each.
void readAvailability(const SheetTable& table, std::size_t row, std::size_t column,
                      Availability& availability) {
  std::vector<Availability::Text>& texts = availability.texts;
  const std::string text = table.cell(row, column);
  if (text.empty()) return;
  if (texts.empty()) texts.push_back({text, table.sourceOf(row, column)});
  if (!isSameName(texts[0].text, text))
    table.fail(
        row, column,
        "line " + std::to_string(texts[0].source.line) + " has other free slots for this teacher");
}

void readLessons(const SheetTable& table, const SheetRoles& roles, Draft& draft) {
  const std::size_t teacherColumn = roles.columnWith(ColumnRole::kTeacher).value();
  const std::vector<std::size_t> cohortColumns = roles.columnsWith(ColumnRole::kCohort);
  const std::optional<std::size_t> hoursColumn = roles.columnWith(ColumnRole::kHours);
  const std::optional<std::size_t> freeColumn = roles.columnWith(ColumnRole::kAvailable);
  SheetNames teachers(table, draft.school.teachers);
  SheetNames cohorts(table, draft.school.cohorts);
  for (std::size_t i = 0; !hoursColumn && i < cohortColumns.size(); ++i)
    cohorts.add(table.headingRow(), cohortColumns[i]);

  std::map<std::pair<std::size_t, std::size_t>, std::size_t> hours;  // by teacher and cohort
  for (const std::size_t row : table.rows) {
    if (isSameName(table.cell(row, teacherColumn), table.heading(teacherColumn)) &&
        !table.heading(teacherColumn).empty())
      table.refuseUnlessRelaxed(row, "this row seems to repeat the headings. If so, remove it");
    const std::size_t teacher =
        hoursColumn ? teachers.findOrAdd(row, teacherColumn) : teachers.add(row, teacherColumn);
    draft.availability.resize(draft.school.teachers.size());
    if (freeColumn) readAvailability(table, row, *freeColumn, draft.availability[teacher]);
    if (hoursColumn) {
      if (table.cell(row, *hoursColumn).empty())
        table.fail(row, *hoursColumn,
                   "the hours of this duty are missing. Write them, or 0 if there are none");
      hours[{teacher, cohorts.findOrAdd(row, cohortColumns[0])}] +=
          table.hoursIn(row, *hoursColumn);
      continue;
    }
    for (std::size_t i = 0; i < cohortColumns.size() && cohortColumns[i] < table.width(row); ++i) {
      if (const std::size_t each = table.hoursIn(row, cohortColumns[i])) hours[{teacher, i}] = each;
    }
  }
  teachers.refuseJoinedNames();
  cohorts.refuseJoinedNames();

  for (Availability& availability : draft.availability) {
    if (availability.texts.empty()) availability = Availability::always();
  }
  for (const auto& [pair, sum] : hours) {
    if (sum != 0) draft.school.duties.push_back({pair.first, pair.second, sum});
  }
}

}  // namespace

Draft readSheetSchool(const std::string& text, const std::string& fileName,
                      const SheetOptions& options) {
  if (text.size() > kMaxSheetBytes)
    throw FileError({fileName, 0, "a sheet may have 16 MiB; JSON may have more"});
  Draft draft{fileName};
  SheetTable table(text, fileName, options.relaxed);
  SheetRoles roles(table, options.columns);
  roles.requireAll();
  std::erase_if(table.rows, [&](std::size_t row) {
    if (roles.isWeek(row)) readWeek(table, roles, row, draft);
    return roles.isWeek(row);
  });
  removeTotals(table, roles);
  readLessons(table, roles, draft);
  draft.school.columns = roles.uses();
  draft.school.warnings = table.warningsOfTitles();
  return draft;
}

}  // namespace twosat::schedule
