#include "tools/grade/migration.h"

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/strings.h"
#include "support/course/sheet.h"
#include "support/escape.h"
#include "support/files.h"
#include "tools/grade/json.h"
#include "tools/grade/options.h"
#include "tools/grade/own_files.h"
#include "tools/grade/sheet_edits.h"
#include "tools/grade/store.h"
#include "tools/syntax/syntax.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;
using GradesByName = std::map<std::string, Grade>;

constexpr const char* kUnfinished = ".unfinished";
constexpr const char* kLastRun = ".last-run.json";
// Those whom the grader failed on, or did not get to. They had no results.json.
constexpr const char* kUnscoredList = ".unscored.json";

// The words here are those of the earlier releases. They stay, however today's are reworded.
std::optional<Unscored> unscoredIn(const std::string& note) {
  constexpr std::string_view kStart = "Not graded: ";
  if (!note.starts_with(kStart)) return std::nullopt;
  return Unscored{Unscored::Reason::kNotRecorded, note.substr(kStart.size())};
}

StageGrade::Progress progressIn(const std::string& message) {
  if (message.starts_with("Not run (")) return StageGrade::Progress::kNotRun;
  if (message.starts_with("This file was not written. ")) return StageGrade::Progress::kNotWritten;
  if (message.starts_with("This file is wrong or unfinished. "))
    return StageGrade::Progress::kCutOff;
  return StageGrade::Progress::kFinished;
}

bool hadTheClassesDeadline(const Grade& grade) {
  return !grade.ownDeadline && std::ranges::any_of(grade.notes, [](const std::string& note) {
    return note.starts_with("Graded as of ") && mentions(note, "later");
  });
}

// Nothing if the file is missing or damaged.
std::optional<Json> jsonIn(const fs::path& file) {
  if (!fs::exists(file)) return std::nullopt;
  Json json = Json::parse(support::readAll(file), nullptr, false);
  return json.is_discarded() ? std::nullopt : std::optional(std::move(json));
}

struct OldRow {
  std::string name, score, source, notes, student, id;
};

// Nothing unless this is a sheet of ours.
std::optional<std::vector<OldRow>> rowsOfOldSheet(const fs::path& file) {
  try {
    const support::Sheet sheet(support::readAll(file), file);
    if (sheet.rowCount() == 0 || sheet.cell(0, 2) != "part1" || sheet.cell(0, 5) != "source")
      return std::nullopt;
    std::vector<OldRow> rows;
    for (std::size_t row = 1; row < sheet.rowCount(); ++row) {
      const auto cell = [&](std::size_t column) {
        return support::withoutFormulaGuard(sheet.cell(row, column));
      };
      rows.push_back({cell(0), cell(1), cell(5), cell(6), cell(7), cell(8)});
    }
    return rows;
  } catch (const FileError&) {
    return std::nullopt;
  }
}

// With what only the sheets know: where the first release found each submission, and, before
// version 1.1, who was not graded.
GradesByName oldGrades(const Store& store) {
  GradesByName grades;
  for (const auto& [name, record] : store.students()) {
    if (record.grade) grades[name] = *record.grade;
  }
  const std::optional<Json> unscored = jsonIn(store.folder() / kUnscoredList);
  for (const Json& item : unscored.value_or(Json::array())) {
    const Grade grade = fromResultsJson(item.dump());
    grades.emplace(grade.name, grade);
  }
  for (const char* file : {"class.csv", "grades.csv", "grades.previous.csv"}) {
    for (const OldRow& row :
         rowsOfOldSheet(store.folder() / file).value_or(std::vector<OldRow>())) {
      if (const auto stored = grades.find(row.name); stored != grades.end()) {
        if (stored->second.source.empty()) stored->second.source = row.source;
      } else if (!unscored && row.score.empty() && unscoredIn(row.notes)) {
        grades[row.name] = {.name = row.name,
                            .source = row.source,
                            .student = {"", row.student, row.id},
                            .unscored = unscoredIn(row.notes)};
      }
    }
  }
  // A name from a sheet is about to become a folder.
  std::erase_if(grades, [](const auto& entry) {
    return mentions(entry.first, "/") || entry.first.find_first_not_of('.') == std::string::npos;
  });
  return grades;
}

// Version 1.1 kept a copy of its sheets, but in a hidden file that `cp -r grades/*` leaves behind.
// Without that, the scores that no adjustment has touched must be the stored ones.
void requireUneditedSheets(const fs::path& folder, GradesByName grades) {
  if (const std::optional<Json> lastRun = jsonIn(folder / kLastRun)) {
    const support::Files sheets = lastRun->value("sheets", support::Files());
    for (const auto& [name, text] : sheets)
      requireSameCells(folder / name, text, name == "class.csv" ? Cells::kAll : Cells::kScores);
    return;
  }
  const std::optional<std::vector<OldRow>> rows = rowsOfOldSheet(folder / "class.csv");
  if (!rows || fs::exists(folder / kUnfinished)) return;
  std::vector<Grade> unadjusted;
  for (const OldRow& row : *rows) {
    if (row.score.empty() || mentions(row.notes, "The instructor ") || !grades.contains(row.name))
      continue;
    unadjusted.push_back(grades[row.name]);
  }
  requireSameCells(folder / "class.csv", toCsv(unadjusted), Cells::kScores);
}

// A version without files for each grade that the student had, so that none of them can come back.
void recordVersions(const Grade& latest, Store& store) {
  std::vector<Grade> grades;
  for (const auto& [number, file] : numberedEntriesOf(store.folder() / latest.name / "earlier")) {
    const std::optional<Json> json = jsonIn(file);
    if (json && json->contains("extra_data")) grades.push_back(fromResultsJson(json->dump()));
  }
  grades.push_back(latest);
  // The first release knew no students, but named a submission after Moodle's folder.
  const std::optional<submission::PlatformLabel> label = submission::readLabel(latest.name);
  if (latest.rules.cases.empty() && label && label->student.platform == submission::kMoodle)
    grades.back().student = label->student;
  for (std::size_t i = 0; i < grades.size(); ++i) {
    const Grade& grade = grades[i];
    if (i + 1 < grades.size() && grades[i + 1].checksum == grade.checksum) continue;
    store.add(latest.name, Work{.handedIn = {latest.name, grade.source, grade.student},
                                .place = grade.source,
                                .checksum = grade.checksum});
  }
}

// We cannot tell whether a page or the gradebook was edited, so each is copied before it is ours.
support::Files oldSummaries(const fs::path& folder, const GradesByName& grades) {
  std::vector<std::string> names = {"report.html", "gradebook.csv", "similarity.csv",
                                    "moodle-feedback.zip"};
  for (const char* sheet : {"class.csv", "grades.csv", "grades.previous.csv"}) {
    if (rowsOfOldSheet(folder / sheet)) names.emplace_back(sheet);
  }
  for (const auto& [name, grade] : grades) names.push_back(name + "/feedback.html");
  support::Files files;
  for (const std::string& name : names) {
    if (fs::exists(folder / name)) files[name] = support::readAll(folder / name);
  }
  return files;
}

}  // namespace

void recoverOutcomeFromSentences(Grade& grade) {
  for (CaseGrade& result : grade.cases) {
    for (StageGrade& stage : result.stages) stage.progress = progressIn(stage.message);
  }
  if (!grade.isGraded()) {
    // The first note said why.
    grade.unscored = unscoredIn(grade.notes.at(0)).value();
    grade.notes.erase(grade.notes.begin());
  } else if (const StageGrade& first = grade.cases[0].stages[0];
             first.progress == StageGrade::Progress::kNotRun && !grade.notes.empty()) {
    // The last note said why.
    const std::string& note = grade.notes.back();
    const std::size_t lineEnd = note.find('\n');
    grade.buildFailure = {submission::causeNamed(first.mistake), note.substr(0, lineEnd),
                          lineEnd == std::string::npos ? "" : note.substr(lineEnd + 1)};
    grade.notes.pop_back();
  }
}

void recoverLatenessFromSentences(Grade& grade) {
  const std::string promise = " No points were taken off.";
  if (std::erase(grade.notes, "Canvas marks this as late." + promise) > 0)
    grade.lateness.platformsWords = "LATE";
  for (std::string& note : grade.notes) {
    if (note.ends_with(promise)) note.resize(note.size() - promise.size());
  }
}

// Each file follows a comment with its path. A student's own such comment names the file that it is
// in.
support::Files recoverCodeFrom(const std::string& text) {
  support::Files files;
  std::string path;
  for (const std::string& line : syntax::linesOf(text)) {
    const std::string named = line.starts_with("// ") ? line.substr(3) : "";
    // "// uses Graph.h" is a sentence.
    const bool isOneWord = !mentions(syntax::withoutCopyNumber(fs::path(named).filename()), " ");
    if (syntax::isCode(named) && isOneWord && named > path && !path.ends_with('/' + named)) {
      path = named;
    } else {
      files[path] += line + '\n';
    }
  }
  return submission::ownCodeOf(files);
}

// The ledger is written last, so a migration that is cut off starts again.
bool migrate(const fs::path& folder) {
  if (fs::exists(folder / kLedgerFile)) return false;
  const bool hasOnlyLostItsLedger = fs::exists(folder / kOptionsFile);
  Store store(folder);
  const GradesByName grades = oldGrades(store);
  if (std::ranges::all_of(grades, [](const auto& entry) {
        const std::optional<Unscored>& unscored = entry.second.unscored;
        return unscored && unscored->reason == Unscored::Reason::kUnreadableRecord;
      }))
    return false;
  requireUneditedSheets(folder, grades);

  const support::Files summaries = oldSummaries(folder, grades);
  support::createPrivateFolder(folder / kStoredFolder);
  for (const auto& [name, content] : summaries) {
    const fs::path copy = folder / kStoredFolder / "before-upgrade" / name;
    if (!fs::exists(copy)) support::updateFile(copy, content);
  }
  for (const auto& [name, grade] : grades) {
    if (!store.students().contains(name)) store.save({grade});
    if (!store.students().contains(name) || store.students().at(name).versions.empty())
      recordVersions(grade, store);
  }
  Options options(folder, {});
  if (summaries.contains("similarity.csv")) options.set("similarity", "yes");
  options.save();

  Ledger ledger;
  ledger.lacksTheDeadline = std::ranges::any_of(
      grades, [](const auto& entry) { return hadTheClassesDeadline(entry.second); });
  for (const OldRow& row : rowsOfOldSheet(folder / "grades.csv").value_or(std::vector<OldRow>()))
    ledger.named.push_back(row.name);
  OwnFiles(folder, ledger).update(summaries);
  for (const char* file : {kUnfinished, kLastRun, kUnscoredList}) fs::remove(folder / file);
  return !hasOnlyLostItsLedger;
}

}  // namespace twosat::grade
