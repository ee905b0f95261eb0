// A school as one sheet: a row for each teacher, and a column for each cohort.
//
//   teacher,available,7A,7B
//   week,Mon-Sat 1-8
//   Maths,"Mon 1-4, Tue",2,3
#include <map>
#include <set>

#include "base/text.h"
#include "tools/schedule/sheet_duties.h"
#include "tools/schedule/sheet_extras.h"

namespace twosat::schedule {
namespace {

constexpr std::size_t kMaxSheetBytes = std::size_t{16} << 20;

void warnOfNamesakes(const SheetTable& table) {
  std::map<std::string, std::size_t> firstRow;
  for (const std::size_t row : table.rows) {
    const auto [first, isNew] = firstRow.emplace(looseKey(table.label(row)), row);
    if (isNew) continue;
    table.warn(row, quote(table.label(row)) + " is also on line " +
                        std::to_string(table.lineOf(first->second)) +
                        ". The rows are read as two people, who may teach at the same time. If "
                        "they are one person, join the rows");
  }
  std::set<std::string> cohorts;
  for (const std::size_t column : table.columns) {
    if (!cohorts.insert(nameKey(table.heading(column))).second)
      table.warnAtHeading(
          column,
          "has two columns, which are read as two cohorts. If they are one, join the columns");
  }
}

void readMatrix(const SheetTable& table, Draft& draft) {
  warnOfNamesakes(table);
  School& school = draft.school;
  for (const std::size_t column : table.columns)
    school.cohorts.push_back(printableLine(table.heading(column)));
  for (const std::size_t row : table.rows) {
    const std::size_t teacher = school.teachers.size();
    school.teachers.push_back(table.teacherIn(row));
    const std::optional<Availability::Text> free = table.availabilityIn(row);
    draft.availability.push_back(free ? Availability{{*free}} : Availability::always());
    for (std::size_t cohort = 0; cohort < table.columns.size(); ++cohort) {
      if (const std::size_t hours = table.hoursIn(row, table.columns[cohort]); hours != 0)
        school.duties.push_back({teacher, cohort, hours});
    }
  }
}

}  // namespace

Draft readSheetSchool(const std::string& text, const std::string& fileName) {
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
  if (readDuties(table, draft)) return draft;
  leaveOutWhatIsNoLesson(table);
  readMatrix(table, draft);
  return draft;
}

}  // namespace twosat::schedule
