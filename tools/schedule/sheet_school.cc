// A school as one sheet: a row for each teacher, and a column for each cohort.
//
//   teacher,available,7A,7B
//   week,Mon-Sat 1-8
//   Maths,"Mon 1-4, Tue",2,3
#include <map>
#include <set>

#include "base/text.h"
#include "io/accents.h"
#include "tools/schedule/sheet_duties.h"
#include "tools/schedule/sheet_names.h"
#include "tools/schedule/sheet_roles.h"

namespace twosat::schedule {
namespace {

constexpr std::size_t kMaxSheetBytes = std::size_t{16} << 20;

void warnOfNamesakes(const SheetTable& table) {
  std::map<std::string, std::size_t> firstRow;
  for (const std::size_t row : table.rows) {
    std::size_t first = row;
    for (const std::string& key : looseKeys(table.label(row)))
      first = std::min(first, firstRow.emplace(key, row).first->second);
    if (first == row) continue;
    table.warn(row, quote(table.label(row)) + " is like the name on line " +
                        std::to_string(table.lineOf(first)) +
                        ". The rows are read as two people, who may teach at the same time. If "
                        "they are one person, join the rows. If each row is one duty, name its "
                        "cohort and hours with --columns");
  }
  std::set<std::string> cohorts;
  for (const std::size_t column : table.columnsWith(ColumnRole::kCohort)) {
    if (cohorts.insert(io::caseless(table.heading(column))).second) continue;
    table.warn(
        table.headingRow(),
        quote(table.heading(column)) +
            " has two columns, which are read as two cohorts. If they are one, join the columns");
  }
}

void readMatrix(const SheetTable& table, Draft& draft) {
  const SheetTable::Indices columns = table.columnsWith(ColumnRole::kCohort);
  // A huge sheet with a fault is refused before its teachers take any memory.
  for (const std::size_t row : table.rows) {
    table.teacherIn(row);
    for (const std::size_t column : columns) table.hoursIn(row, column);
  }
  warnOfNamesakes(table);
  School& school = draft.school;
  SheetNames teachers(table, school.teachers);
  SheetNames cohorts(table, school.cohorts);
  for (const std::size_t column : columns)
    cohorts.add(table.nameIn(table.headingRow(), column, "cohort"), table.headingRow());
  for (const std::size_t row : table.rows) {
    const std::size_t teacher = teachers.add(table.teacherIn(row), row);
    const std::optional<Availability::Text> free = table.availabilityIn(row);
    draft.availability.push_back(free ? Availability{{*free}} : Availability::always());
    for (std::size_t cohort = 0; cohort < columns.size(); ++cohort) {
      if (const std::size_t hours = table.hoursIn(row, columns[cohort]); hours != 0)
        school.duties.push_back({teacher, cohort, hours});
    }
  }
  teachers.warnOfNamesThatAreNotOne();
  cohorts.warnOfNamesThatAreNotOne();
}

}  // namespace

Draft readSheetSchool(const std::string& text, const std::string& fileName,
                      const std::vector<ColumnUse>& columns) {
  if (text.size() > kMaxSheetBytes)
    throw FileError({fileName, 0, "a sheet may have 16 MiB; JSON may have more"});
  std::size_t line = 1;
  for (std::string_view rest = text; !rest.empty();
       rest.remove_prefix(firstCharacter(rest).length)) {
    if (!isUtf8(rest.substr(0, firstCharacter(rest).length)))
      throw FileError(
          {fileName, line, std::string(io::kNotUtf8) + ", which Excel calls \"CSV UTF-8\""});
    line += rest[0] == '\n' ? 1 : 0;
  }
  Draft draft{fileName};
  SheetTable table(text, draft);
  chooseRoles(table, columns);
  draft.school.columns = table.uses();
  table.columnWith(ColumnRole::kHours) ? readDuties(table, draft) : readMatrix(table, draft);
  return draft;
}

}  // namespace twosat::schedule
