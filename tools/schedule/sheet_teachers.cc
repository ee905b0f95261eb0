#include "tools/schedule/sheet_teachers.h"

#include <algorithm>

#include "base/text.h"
#include "tools/schedule/sheet_evidence.h"

namespace twosat::schedule {
namespace {

class TeacherChooser : ColumnEvidence {
 public:
  using ColumnEvidence::ColumnEvidence;

  void run() {
    if (table_.width() == 1 && !isOneOf(table_.heading(0), {"teacher", "name"})) {
      table_.failAtHeading(0,
                           quote(table_.heading(0)) +
                               " starts neither JSON nor a sheet. A sheet has commas, semicolons "
                               "or tabs between its cells, as in: teacher,available,7A,7B");
    }
    const auto speaksOfTeachers = [&](std::size_t column) {
      return touchesOn(table_.heading(column), Topic::kTeacher) &&
             topics_[column] != Topic::kDetail;
    };
    const bool hasCorner = table_.heading(0).empty() && !table_.roleOf(0);
    if (const auto named =
            best({headed("teacher"), headed("teachers"), headed("name"), headed("staff"),
                  textAbout(Topic::kTeacher), textAbout(Topic::kName)})) {
      table_.assign(*named, ColumnRole::kTeacher);
      if (hasCorner && !allCells(0, [](const std::string& cell) { return cell.empty(); }))
        table_.guess(0, ColumnRole::kIgnore, "is left out");
    } else if (hasCorner && table_.isText(0)) {
      table_.assign(0, ColumnRole::kTeacher);
    } else if (hasCorner) {
      guessTeachers(0);
    } else if (const auto numbered = best({about(Topic::kTeacher), [&](std::size_t column) {
                                             return topics_[column] == Topic::kIdentifier &&
                                                    speaksOfTeachers(column);
                                           }})) {
      table_.assign(*numbered, ColumnRole::kTeacher);
    } else {
      guessTeachers(best(
          {[&](std::size_t column) { return speaksOfTeachers(column) && table_.isText(column); },
           speaksOfTeachers}));
    }
  }

 private:
  void guessTeachers(std::optional<std::size_t> column) {
    if (!column) column = columnOfNames();
    table_.guess(*column, ColumnRole::kTeacher, "is taken for the column of the teachers' names");
  }

  std::size_t columnOfNames() const {
    const auto mayBeNames = [&](std::size_t column) {
      return table_.isText(column) && topics_[column] != Topic::kCohort && !isAboutTimes(column);
    };
    const std::optional<std::size_t> column =
        best({[&](std::size_t c) {
                return topics_[c] == Topic::kUnknown && mayBeNames(c) && !holdsCohorts(c);
              },
              mayBeNames});
    // Without its headings, a sheet starts with a name and numbers of hours.
    const std::string next = column ? table_.heading(*column + 1) : "";
    if (column && (next.empty() || !std::ranges::all_of(next, isDigit))) return *column;
    table_.failAtHeading(0, quote(table_.heading(0)) +
                                " starts neither JSON nor a sheet, whose first row is like: "
                                "teacher,available,7A,7B. If these are its headings, name the "
                                "teachers' column with --columns teacher=HEADING");
  }
};

}  // namespace

void chooseTeachers(SheetTable& table) { TeacherChooser(table).run(); }

}  // namespace twosat::schedule
