#include <optional>
#include <utility>

#include "base/strings.h"
#include "support/escape.h"
#include "tools/grade/record.h"

namespace twosat::grade {

namespace {

// The columns that only some courses need.
std::vector<std::pair<std::string, std::optional<double>>> policyColumnsOf(const Grade& grade) {
  const Adjustment& adjustment = grade.adjustment;
  std::vector<std::pair<std::string, std::optional<double>>> columns;
  if (!grade.policy.isAboutLateWork() && grade.policy.marks.empty()) return columns;
  const bool isUnknown = grade.obstacle() == Obstacle::kDaysLate;
  columns = {{"days_late", isUnknown ? std::nullopt : std::optional<double>(grade.daysLate())},
             {"penalty", adjustment.penalty},
             {"bonus", adjustment.bonus}};
  for (const kit::Share& mark : grade.policy.marks)
    columns.emplace_back(mark.name, adjustment.mark(mark.name));
  return columns;
}

}  // namespace

std::string toCsv(const std::vector<Grade>& grades) {
  std::string csv = "submission,score,part1,part2,part3,source,notes,student,id,earned";
  for (const auto& [heading, value] : policyColumnsOf(grades.empty() ? Grade() : grades[0]))
    csv += ',' + support::csvCell(heading);
  csv += '\n';
  for (const Grade& grade : grades) {
    csv += support::csvCell(grade.name);
    // An empty cell, not a zero, if the grader failed.
    csv += ',' + textFor(grade.finalScore());
    for (const std::size_t stage : {0, 1, 2})
      csv += ',' + (grade.isGraded() ? kit::formatScore(grade.points(stage)) : "");
    std::string notes;
    const auto add = [&](const std::string& note) {
      notes += (notes.empty() || note.empty() ? "" : " ") + note.substr(0, note.find('\n'));
    };
    add(grade.sentenceOnAdjustment());
    if (grade.obstacle() == Obstacle::kMarks) add(grade.whyNoScore());
    add(grade.sentenceOnTime());
    add(printableLine(grade.adjustment.note));
    add(grade.sentenceOnRules());
    for (const std::string& remark : grade.remarks()) add(remark);
    for (const std::string& note : grade.allNotes()) add(note);
    csv += ',' + support::csvCell(grade.source) + ',' +
           support::csvCell(printableLine(notes, 500)) + ',' +
           support::csvCell(grade.student.name) + ',' + support::csvCell(grade.student.id) + ',' +
           (grade.isGraded() ? kit::formatScore(grade.score()) : "");
    for (const auto& [heading, value] : policyColumnsOf(grade)) csv += ',' + textFor(value);
    csv += '\n';
  }
  return csv;
}

std::string toCsv(const std::vector<SimilarPair>& pairs) {
  std::string csv = "first,second,percent\n";
  for (const SimilarPair& pair : pairs)
    csv += support::csvCell(pair.first) + ',' + support::csvCell(pair.second) + ',' +
           std::to_string(pair.percent) + '\n';
  return csv;
}

}  // namespace twosat::grade
