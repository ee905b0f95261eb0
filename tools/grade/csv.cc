
#include "base/strings.h"
#include "support/escape.h"
#include "tools/grade/record.h"

namespace twosat::grade {

std::string toCsv(const std::vector<Grade>& grades) {
  std::string csv = "submission,score,part1,part2,part3,source,notes,student,id,earned\n";
  for (const Grade& grade : grades) {
    csv += support::csvCell(grade.name);
    // An empty cell, not a zero, if the grader failed.
    const std::optional<double> score = grade.finalScore();
    csv += ',' + (score ? kit::formatScore(*score) : "");
    for (const std::size_t stage : {0, 1, 2})
      csv += ',' + (grade.isGraded() ? kit::formatScore(grade.points(stage)) : "");
    std::string notes;
    const auto add = [&](const std::string& note) {
      notes += (notes.empty() || note.empty() ? "" : " ") + note.substr(0, note.find('\n'));
    };
    add(grade.sentenceOnAdjustment());
    add(grade.adjustment.note);
    add(grade.sentenceOnRules());
    for (const std::string& remark : grade.remarks()) add(remark);
    for (const std::string& note : grade.allNotes()) add(note);
    csv += ',' + support::csvCell(grade.source) + ',' +
           support::csvCell(printableLine(notes, 500)) + ',' +
           support::csvCell(grade.student.name) + ',' + support::csvCell(grade.student.id) + ',' +
           (grade.isGraded() ? kit::formatScore(grade.score()) : "") + '\n';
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
