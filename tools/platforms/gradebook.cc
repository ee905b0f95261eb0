#include "tools/platforms/gradebook.h"

#include <map>
#include <set>
#include <utility>

#include "base/strings.h"
#include "tools/platforms/gradebook_matching.h"
#include "tools/platforms/moodle_statuses.h"

namespace twosat::platforms {
namespace {

using Row = GradebookLayout::Row;

std::string describe(const Row& row) {
  const std::string id = printableLine(row.ids[0]);
  return row.name.empty() ? id : printableLine(row.name) + " (" + id + ')';
}

}  // namespace

Gradebook::Gradebook(support::Sheet sheet, const std::string& column)
    : sheet_(std::move(sheet)), layout_(layoutOf(sheet_, column)) {}

std::optional<std::string> Gradebook::columnToKeep() const {
  if (layout_.platform != submission::kCanvas && layout_.platform != submission::kBlackboard)
    return std::nullopt;
  return sheet_.cell(0, layout_.column);
}

Gradebook::Filling Gradebook::fill(const std::vector<grade::Grade>& grades) {
  std::map<const Row*, std::vector<const grade::Grade*>> gradesOfRow;
  std::map<std::string, std::string> lists;
  const auto list = [&](const char* heading, const std::string& who) {
    lists[heading] += "  " + who + '\n';
  };
  const Matching matching = matchGrades(grades, sheet_, layout_);
  for (std::size_t i = 0; i < grades.size(); ++i) {
    for (const std::size_t row : matching.rowsOfGrade[i])
      gradesOfRow[&layout_.students[row]].push_back(&grades[i]);
    // Canvas names a group's files after the group, but gives them the id of one member.
    if (const std::vector<std::size_t> rows = rowsWithIdOf(grades[i], layout_);
        matching.rowsOfGrade[i].empty() && rows.size() == 1 && !matching.groupColumn) {
      list(
          "These rows are unchanged, because a submission has their id but another name. If it is "
          "theirs or their group's, enter the score from class.csv yourself:",
          describe(layout_.students[rows[0]]) + ": " + printableLine(grades[i].student.name));
    }
  }

  std::set<const grade::Grade*> placed;
  std::set<double> maxima;
  std::size_t filled = 0;
  for (const Row& row : layout_.students) {
    const std::vector<const grade::Grade*>& found = gradesOfRow[&row];
    const std::string before = sheet_.cell(row.index, layout_.column);
    const std::optional<double> total = found.empty() ? std::nullopt : found[0]->finalScore();
    if (found.empty()) {
      list("These rows are unchanged, because no submission matches them:", describe(row));
    } else if (!total || !std::ranges::all_of(found, [&](const grade::Grade* grade) {
                 return grade->finalScore() == total;
               })) {
      list("These rows are unchanged, because they have no score or two different scores:",
           describe(row));
    } else if (row.isSettled) {
      list("These rows are unchanged, because they are overridden or excused:", describe(row));
      placed.insert(found.begin(), found.end());
    } else {
      placed.insert(found.begin(), found.end());
      const double maximum = row.maximum.value_or(layout_.maximum);
      maxima.insert(maximum);
      std::string score = kit::formatScore(*total * maximum / check::kMaxScore);
      if (const std::optional<double> old = numberIn(before);
          old && kit::formatScore(*old) != score)
        list("These rows had another grade, which was replaced:",
             describe(row).append(": ").append(before).append(" is now ").append(score));
      if (layout_.decimalComma) std::ranges::replace(score, '.', ',');
      sheet_.set(row.index, layout_.column, score);
      ++filled;
    }
  }

  std::string summary = "gradebook.csv has " + counted(filled, "score") +
                        (maxima.size() == 1 ? " out of " + kit::formatScore(*maxima.begin()) : "") +
                        " in the column '" + printableLine(sheet_.cell(0, layout_.column)) + "'.\n";
  for (const auto& [heading, names] : lists) summary.append(heading).append("\n").append(names);
  if (layout_.platform == submission::kMoodle)
    summary += describeStatuses(sheet_, layout_, matching);
  if (!layout_.caveat.empty()) summary += layout_.caveat + '\n';
  Filling filling{summary, {}};
  for (const grade::Grade& grade : grades) {
    if (grade.finalScore() && !placed.contains(&grade)) filling.unplaced.push_back(grade.name);
  }
  return filling;
}

}  // namespace twosat::platforms
