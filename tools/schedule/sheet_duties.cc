#include "tools/schedule/sheet_duties.h"

#include <algorithm>
#include <map>

#include "base/text.h"
#include "tools/schedule/sheet_extras.h"
#include "tools/schedule/sheet_names.h"

namespace twosat::schedule {
namespace {

using Indices = SheetTable::Indices;

template <class Test>
std::optional<std::size_t> onlyColumn(const SheetTable& table, Test test) {
  Indices columns = table.columns;
  std::erase_if(columns, [&](std::size_t column) { return !test(column); });
  return columns.size() == 1 ? std::optional(columns[0]) : std::nullopt;
}

// By its heading, or else as the texts that all have a digit, like 7A.
std::optional<std::size_t> cohortsColumn(const SheetTable& table) {
  if (const auto named = onlyColumn(
          table, [&](std::size_t column) { return isCohortsHeading(table.heading(column)); }))
    return named;
  return onlyColumn(table, [&](std::size_t column) {
    return table.isText(column) && std::ranges::none_of(table.heading(column), isDigit) &&
           std::ranges::all_of(table.rows, [&](std::size_t row) {
             return std::ranges::any_of(table.cell(row, column), isDigit);
           });
  });
}

// By its heading. If the cohorts are texts, it may also be the only column of numbers.
std::optional<std::size_t> hoursColumn(const SheetTable& table, std::size_t cohorts) {
  const auto named = onlyColumn(table, [&](std::size_t column) {
    const std::string heading = table.heading(column);
    return hasOneOf(heading, {"hours", "hrs", "lessons", "periods", "sessions", "count", "stunden",
                              "heures", "horas"}) &&
           !hasOneOf(heading, {"max", "maximum", "min", "minimum"});
  });
  if (named || !table.isText(cohorts)) return named;
  // Under a heading like 7A or Period, numbers are not the hours of the row's cohort.
  return onlyColumn(table, [&](std::size_t column) {
    const std::string heading = table.heading(column);
    return !table.isText(column) && std::ranges::none_of(heading, isDigit) &&
           !hasOneOf(heading, {"period", "slot", "day", "year", "size", "duration"});
  });
}

// "7A, 7B" would become a third cohort, whose lessons could clash with those of both.
void requireOneCohort(const SheetTable& table, std::size_t row, std::size_t column) {
  const std::string name = table.cell(row, column);
  if (name.empty()) table.fail(row, column, "the cohort's name is missing");
  if (name.starts_with('#') && std::ranges::none_of(name.substr(1, 1), isDigit))
    table.fail(row, column, quote(name) + " is a spreadsheet's error, not a cohort");
  const std::size_t sign = name.find_first_of(",;+&");
  if (sign != std::string::npos && !wordsOf(name.substr(sign)).empty() &&
      std::ranges::any_of(name.substr(0, sign), isDigit))
    table.fail(row, column,
               quote(name) +
                   " seems to name several cohorts. Give each a row of its own; shared lessons are "
                   "not supported");
}

}  // namespace

bool readDuties(SheetTable& table, Draft& draft) {
  const std::optional<std::size_t> cohorts = cohortsColumn(table);
  const std::optional<std::size_t> hours = cohorts ? hoursColumn(table, *cohorts) : std::nullopt;
  if (!cohorts || !hours || cohorts == hours) return false;
  for (const std::size_t column : Indices(table.columns)) {
    if (column != cohorts && column != hours) table.leaveOutColumn(column, "is not needed");
  }

  School& school = draft.school;
  SheetNames teachers(table, school.teachers);
  SheetNames groups(table, school.cohorts);
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> sums;
  for (const std::size_t row : table.rows) {
    const std::string cohort = table.cell(row, *cohorts);
    const std::string label = table.label(row);
    const bool mayBeASum = suggestsASum(label) || suggestsASum(cohort);
    if (isOnlyASum(label) || isOnlyASum(cohort) ||
        (mayBeASum && (cohort.empty() || label.empty()))) {
      table.warn(row, "this row is taken for a sum, and left out");
      continue;
    }
    if (mayBeASum) table.warn(row, "this row is read as lessons. If it is a sum, remove it");
    requireOneCohort(table, row, *cohorts);
    const std::size_t teacher = teachers.findOrAdd(table.teacherIn(row), row);
    sums[{teacher, groups.findOrAdd(printableLine(cohort), row)}] += table.hoursIn(row, *hours);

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
  for (Availability& availability : draft.availability) {
    if (availability.texts.empty()) availability = Availability::always();
  }
  for (const auto& [pair, sum] : sums) {
    if (sum != 0) school.duties.push_back({pair.first, pair.second, sum});
  }
  return true;
}

}  // namespace twosat::schedule
