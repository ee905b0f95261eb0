#include "tools/grade/class_table.h"

#include <algorithm>
#include <functional>
#include <string>

#include "base/strings.h"
#include "tools/grade/student_page.h"

namespace twosat::grade {
namespace {

// The classes of report.css. A narrow screen does without the details.
constexpr const char* kNumberColumn = "number";
constexpr const char* kDetailColumn = "number detail";

struct TableColumn {
  std::string label;
  const char* kind;
  std::function<std::string(const Grade&)> textOf;
};

std::string casesPassedBy(const Grade& grade, bool hidden) {
  const auto count = std::ranges::count(grade.cases, hidden, &CaseGrade::hidden);
  const auto passed = std::ranges::count_if(
      grade.cases, [&](const CaseGrade& result) { return result.hidden == hidden && result.ok(); });
  return count == 0 ? "" : std::to_string(passed) + '/' + std::to_string(count);
}

std::string daysLateOf(const Grade& grade) {
  const bool isKnown = grade.lateness.days || grade.adjustment.daysLate;
  return isKnown ? std::to_string(grade.daysLate()) : "";
}

// A few words each, for the eye and for the search.
std::string tagsOf(const Grade& grade) {
  const Adjustment& adjustment = grade.adjustment;
  std::string tags;
  const auto add = [&](bool applies, const std::string& tag) {
    if (applies) tags += (tags.empty() ? "" : ", ") + tag;
  };
  add(grade.obstacle() == Obstacle::kMarks, "waiting for " + listed(grade.missingMarks()));
  add(grade.obstacle() != Obstacle::kMarks && !grade.finalScore(), "needs a person");
  add(grade.isAdded(), "no submission");
  add(adjustment.score || adjustment.earned, "scored by hand");
  add(adjustment.penalty > 0, "penalty " + kit::formatScore(adjustment.penalty) + '%');
  add(adjustment.bonus != 0, "bonus " + kit::formatScore(adjustment.bonus));
  add(adjustment.deadline.has_value(), "extension");
  add(grade.isTooLate() || grade.missedTheDeadline(), "too late");
  add(!grade.lateness.platformsWords.empty(), printableLine(grade.lateness.platformsWords, 200));
  add(!adjustment.note.empty(), "note");
  add(!grade.sentenceOnRules().empty(), "older rules");
  return tags;
}

std::vector<TableColumn> columnsFor(const kit::Policy& policy) {
  std::vector<TableColumn> columns = {
      {"Score", kNumberColumn, [](const Grade& grade) { return textFor(grade.finalScore()); }},
      {"Earned", kNumberColumn,
       [](const Grade& grade) { return grade.isGraded() ? textFor(grade.score()) : ""; }},
      {"Days late", kNumberColumn, daysLateOf}};
  for (const kit::Share& mark : policy.marks) {
    columns.push_back({mark.name, kDetailColumn, [name = mark.name](const Grade& grade) {
                         return textFor(grade.adjustment.mark(name));
                       }});
  }
  for (const std::size_t stage : {0, 1, 2}) {
    columns.push_back(
        {"Part " + std::to_string(stage + 1), kDetailColumn, [stage](const Grade& grade) {
           return grade.isGraded() ? textFor(grade.points(stage)) : "";
         }});
  }
  columns.push_back({"Public cases", kDetailColumn,
                     [](const Grade& grade) { return casesPassedBy(grade, false); }});
  columns.push_back({"Hidden cases", kDetailColumn,
                     [](const Grade& grade) { return casesPassedBy(grade, true); }});
  columns.push_back({"Remarks", "tags", tagsOf});
  return columns;
}

}  // namespace

support::Values tableOf(const std::vector<Grade>& grades) {
  support::ValueList headings = {support::Values{{"label", "Student"}, {"kind", ""}}};
  std::vector<TableColumn> columns = columnsFor(grades.empty() ? kit::Policy() : grades[0].policy);
  std::erase_if(columns, [&](const TableColumn& column) {
    return std::ranges::all_of(grades, &std::string::empty, column.textOf);
  });
  for (const TableColumn& column : columns)
    headings.emplace_back(support::Values{{"label", column.label}, {"kind", column.kind}});
  support::ValueList rows;
  for (const Grade& grade : grades) {
    support::ValueList cells;
    for (const TableColumn& column : columns)
      cells.emplace_back(support::Values{{"text", column.textOf(grade)}, {"kind", column.kind}});
    support::Values row = linkTo(grade);
    row.insert({{"submission", grade.name}, {"cells", cells}});
    rows.emplace_back(row);
  }
  return {{"columns", headings}, {"rows", rows}};
}

}  // namespace twosat::grade
