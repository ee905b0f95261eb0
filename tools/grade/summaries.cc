#include "tools/grade/summaries.h"

#include <algorithm>
#include <map>

#include "tools/grade/adjustment_sheet.h"
#include "tools/grade/sheet_edits.h"

namespace twosat::grade {

std::vector<Grade> gradesNamed(const std::vector<std::string>& names,
                               const std::vector<Grade>& everyone) {
  if (names.empty()) return everyone;
  std::vector<Grade> grades;
  for (const std::string& name : names) {
    if (const auto found = std::ranges::find(everyone, name, &Grade::name); found != everyone.end())
      grades.push_back(*found);
  }
  for (const Grade& grade : everyone) {
    if (grade.isAdded() && std::ranges::count(names, grade.name) == 0) grades.push_back(grade);
  }
  return grades;
}

std::vector<ScoreChange> changesSinceTheLastRun(const std::vector<Grade>& everyone,
                                                const OwnFiles& ownFiles) {
  const std::map<std::string, double> scores =
      scoresIn(ownFiles.writtenSheet("class.csv").value_or(""));
  std::vector<ScoreChange> changes;
  for (const Grade& grade : everyone) {
    ScoreChange change{grade.name, std::nullopt, grade.finalScore()};
    if (scores.contains(grade.name)) change.before = scores.at(grade.name);
    if (change.after) change.after = std::stod(kit::formatScore(*change.after));
    if (change.before != change.after) changes.push_back(change);
  }
  return changes;
}

void writeSummaries(const ClassResults& results, const std::vector<std::string>& named,
                    support::Files files, OwnFiles& ownFiles) {
  files["class.csv"] = toCsv(results.everyone);
  files["grades.csv"] = toCsv(gradesNamed(named, results.everyone));
  if (const auto found = ownFiles.found("grades.csv"); found && found != files["grades.csv"])
    files["grades.previous.csv"] = *found;
  if (results.similarities) files["similarity.csv"] = toCsv(results.similarities->pairs);
  if (needsAMarkingSheet(results.policy))
    files[kMarkingSheet] = toMarkingSheet(results.everyone, results.policy);

  support::Files pages = toReport(results.everyone, results.similarities);
  for (const Grade& grade : results.everyone)
    pages[grade.name + "/feedback.html"] = toFeedback(grade);
  // A file that is no longer made must not outlive what it shows.
  std::vector<std::string> obsolete;
  for (const std::string& name : ownFiles.names()) {
    const bool mayStay = support::liesIn(name, kStoredFolder) || name == "grades.previous.csv" ||
                         (name == "gradebook.csv" && results.changes.empty());
    if (!mayStay && !files.contains(name) && !pages.contains(name) && ownFiles.isAsWritten(name))
      obsolete.push_back(name);
  }
  // What an instructor has added to a page can stay for as long as we have nothing new to say.
  std::erase_if(pages, [&](const auto& page) {
    return ownFiles.wasWrittenWith(page.first, page.second) && ownFiles.found(page.first);
  });
  files.merge(pages);
  ownFiles.update(files, obsolete);
}

}  // namespace twosat::grade
