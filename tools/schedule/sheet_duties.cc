#include "tools/schedule/sheet_duties.h"

#include <algorithm>
#include <map>

#include "base/text.h"
#include "tools/schedule/sheet_extras.h"
#include "tools/schedule/sheet_names.h"

namespace twosat::schedule {
namespace {

// "7A, 7B" would become a third cohort, whose lessons could clash with those of both.
void requireOneCohort(const SheetTable& table, std::size_t row, std::size_t column) {
  const std::string name = table.nameIn(row, column, "cohort");
  const std::size_t sign = name.find_first_of(",;+&");
  if (sign != std::string::npos && !wordsOf(name.substr(sign)).empty() &&
      std::ranges::any_of(name.substr(0, sign), isDigit))
    table.fail(row, column,
               quote(name) +
                   " seems to name several cohorts. Give each a row of its own; shared lessons are "
                   "not supported");
}

}  // namespace

void readDuties(const SheetTable& table, Draft& draft) {
  const std::size_t cohorts = table.columnWith(ColumnRole::kCohort).value();
  const std::size_t hours = table.columnWith(ColumnRole::kHours).value();
  School& school = draft.school;
  SheetNames teachers(table, school.teachers);
  SheetNames groups(table, school.cohorts);
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> sums;
  for (const std::size_t row : table.rows) {
    const std::string cohort = table.cell(row, cohorts);
    const std::string label = table.label(row);
    const bool mayBeASum = suggestsASum(label) || suggestsASum(cohort);
    if (isOnlyASum(label) || isOnlyASum(cohort) ||
        (mayBeASum && (cohort.empty() || label.empty()))) {
      table.warn(row, "this row is taken for a sum, and left out");
      continue;
    }
    if (mayBeASum) table.warn(row, "this row is read as lessons. If it is a sum, remove it");
    requireOneCohort(table, row, cohorts);
    const std::size_t teacher = teachers.findOrAdd(table.teacherIn(row), row);
    sums[{teacher, groups.findOrAdd(printableLine(cohort), row)}] += table.hoursIn(row, hours);

    draft.availability.resize(school.teachers.size());
    std::vector<Availability::Text>& texts = draft.availability[teacher].texts;
    const std::optional<Availability::Text> free = table.availabilityIn(row);
    if (free && texts.empty()) texts.push_back(*free);
    if (free && texts[0].text != free->text) {
      throw FileError({draft.fileName, free->source.line,
                       free->source.entry + ": line " + std::to_string(texts[0].source.line) +
                           " has other free slots for this teacher"});
    }
  }
  teachers.warnOfNamesThatAreNotOne();
  groups.warnOfNamesThatAreNotOne();
  for (Availability& availability : draft.availability) {
    if (availability.texts.empty()) availability = Availability::always();
  }
  for (const auto& [pair, sum] : sums) {
    if (sum != 0) school.duties.push_back({pair.first, pair.second, sum});
  }
}

}  // namespace twosat::schedule
