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

std::vector<grade::Enrolment> Gradebook::enrolments(
    const std::vector<grade::Grade>& submissions) const {
  const Matching matching = matchGrades(submissions, sheet_, layout_);
  std::map<std::string, std::set<std::string>> workOf;  // by id
  for (std::size_t i = 0; i < submissions.size(); ++i) {
    for (const std::size_t row : matching.rowsOfGrade[i])
      workOf[layout_.students[row].ids[0]].insert(submissions[i].name);
  }
  const bool isMoodle = layout_.platform == submission::kMoodle;
  const std::optional<std::size_t> status =
      isMoodle ? statusColumn(sheet_, layout_, matching) : std::nullopt;
  std::vector<grade::Enrolment> all;
  std::set<std::vector<std::string>> seen;
  for (const Row& row : layout_.students) {
    if (!seen.insert(row.ids).second) continue;
    const std::set<std::string>& work = workOf[row.ids[0]];
    grade::Enrolment& student = all.emplace_back(
        grade::Enrolment{row.name, row.ids, row.email, "", work.size() == 1 ? *work.begin() : ""});
    if (std::ranges::count(row.ids, lowerCase(row.name)) > 0) student.name.clear();
    if (!isMoodle) continue;
    // Under anonymous marking, the status stands in the place of the name.
    student.name = status == 1U ? "" : sheet_.cell(row.index, 1);
    student.ids.push_back(sheet_.cell(row.index, 0));
    // In any language, only lateness and an extension put a number into the status.
    if (const std::string words = status ? sheet_.cell(row.index, *status) : "";
        std::ranges::any_of(words, isDigit))
      student.wordsOnLateness = words;
  }
  return all;
}

std::string Gradebook::whatToEnter(const grade::Grade& grade, bool hasAGroupsId) const {
  // Canvas names a group's files after the group, but gives them the id of one member.
  const std::vector<std::size_t> rows =
      hasAGroupsId ? std::vector<std::size_t>() : rowsWithIdOf(grade, layout_);
  return grade.name + ": " +
         kit::formatScore(grade.finalScore().value() * layout_.maximum / check::kMaxScore) +
         " out of " + kit::formatScore(layout_.maximum) +
         (rows.size() == 1
              ? ". It has the id of " + describe(layout_.students[rows[0]]) + ", but another name"
              : "");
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
    if (matching.rowsOfGrade[i].empty() && grades[i].finalScore())
      list(
          "These scores found no row that is certain. Enter them yourself, and a group's for each "
          "of its members:",
          whatToEnter(grades[i], matching.groupColumn.has_value()));
  }

  for (std::size_t i = 0; i < grades.size(); ++i) {
    std::set<std::string> members;
    for (const std::size_t row : matching.rowsOfGrade[i])
      members.insert(layout_.students[row].ids[0]);
    // Students write the links that this follows from.
    if (members.size() > 1 && layout_.platform == submission::kGitHub)
      list("By their links in the sheet, these students share a repository:",
           grades[i].name + ": " + printableLine(listed({members.begin(), members.end()})));
  }

  std::set<const grade::Grade*> placed;
  std::set<double> maxima;
  std::size_t filled = 0, waiting = 0;
  for (const Row& row : layout_.students) {
    const std::vector<const grade::Grade*>& found = gradesOfRow[&row];
    const std::string before = sheet_.cell(row.index, layout_.column);
    const std::optional<double> total = found.empty() ? std::nullopt : found[0]->finalScore();
    if (found.empty()) {
      list("These rows are unchanged, because no submission matches them:", describe(row));
    } else if (!std::ranges::all_of(found, [&](const grade::Grade* grade) {
                 return grade->finalScore() == total;
               })) {
      list("These rows are unchanged, because they have two different scores:", describe(row));
    } else if (!total) {
      ++waiting;
    } else if (row.isSettled) {
      list("These rows are unchanged, because they are overridden or excused:", describe(row));
      placed.insert(found.begin(), found.end());
    } else {
      placed.insert(found.begin(), found.end());
      const double maximum = row.maximum.value_or(layout_.maximum);
      maxima.insert(maximum);
      std::string score = kit::formatScore(*total * maximum / check::kMaxScore);
      // Moodle passes over such a row without a word (mod/assign/feedback/offline/locallib.php).
      if (*total > check::kMaxScore && layout_.platform == submission::kMoodle) {
        list("These rows have the maximum, because Moodle takes no grade above it:",
             describe(row) + ": not " + score);
        score = kit::formatScore(maximum);
      }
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
  if (waiting > 0)
    summary +=
        "It has no new grade in " + counted(waiting, "row") + " whose work has no score yet.\n";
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
