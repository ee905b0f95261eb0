#include "tools/grade/migration.h"

#include <optional>
#include <string_view>

#include "base/text.h"
#include "support/escape.h"
#include "support/files.h"
#include "support/sheet.h"

namespace twosat::grade {
namespace {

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

void recoverFromCsv(const support::Sheet& sheet, bool addsUnscored,
                    std::map<std::string, Grade>& grades) {
  enum Column { kName, kScore, kSource = 5, kNotes, kStudent, kId };
  for (std::size_t row = 1; row < sheet.rowCount() && sheet.cell(0, kSource) == "source"; ++row) {
    const auto cell = [&](Column column) {
      return support::withoutFormulaGuard(sheet.cell(row, column));
    };
    if (const auto stored = grades.find(cell(kName)); stored != grades.end()) {
      if (stored->second.source.empty()) stored->second.source = cell(kSource);
    } else if (addsUnscored && cell(kScore).empty() && unscoredIn(cell(kNotes))) {
      grades[cell(kName)] = {.name = cell(kName),
                             .source = cell(kSource),
                             .student = {"", cell(kStudent), cell(kId)},
                             .unscored = unscoredIn(cell(kNotes))};
    }
  }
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

void recoverFromCsvFiles(const std::filesystem::path& folder, bool addsUnscored,
                         std::map<std::string, Grade>& grades) {
  for (const char* name : {"class.csv", "grades.csv", "grades.previous.csv"}) {
    const std::filesystem::path file = folder / name;
    try {
      if (exists(file)) recoverFromCsv({support::readAll(file), file}, addsUnscored, grades);
    } catch (const FileError&) {
      continue;  // It was edited beyond reading. No score depends on it.
    }
  }
}

}  // namespace twosat::grade
