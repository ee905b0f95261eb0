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
    const bool hasCorner = table_.heading(0).empty() && !table_.roleOf(0);
    const auto namedTexts = [&](std::size_t column) {
      return textAbout(Topic::kTeacher)(column) && !mayBeADepartment(column);
    };
    const auto plainNames = [&](std::size_t column) {
      return isOneOf(table_.heading(column), {"name", "staff"});
    };
    if (const auto named = best({headed("teacher"), headed("teachers"), plainNames, namedTexts,
                                 textAbout(Topic::kName)})) {
      table_.assign(*named, ColumnRole::kTeacher);
      if (hasCorner && !allCells(0, [](const std::string& cell) { return cell.empty(); }))
        table_.guess(0, ColumnRole::kIgnore, "is left out");
    } else if (hasCorner) {
      take(0, table_.isText(0) && !mayBeTurned());
    } else {
      const auto mentioned = [&](std::size_t column) {
        return speaksOfTeachers(column) && !mayBeADepartment(column);
      };
      const std::optional<std::size_t> column =
          best({[&](std::size_t c) { return mentioned(c) && table_.isText(c); }, mentioned});
      if (!column) return take(columnOfNames(), false);
      take(*column, topics_[*column] == Topic::kTeacher || topics_[*column] == Topic::kIdentifier);
    }
  }

 private:
  void take(std::size_t column, bool isCertain) {
    if (isCertain) return table_.assign(column, ColumnRole::kTeacher);
    table_.guess(column, ColumnRole::kTeacher, "is taken for the column of the teachers' names");
  }

  bool speaksOfTeachers(std::size_t column) const {
    const std::string heading = table_.heading(column);
    return touchesOn(heading, Topic::kTeacher) && !touchesOn(heading, Topic::kHours) &&
           topics_[column] != Topic::kDetail;
  }

  // A faculty is the teachers, unless another column could be them and is not just their numbers.
  bool mayBeADepartment(std::size_t column) const {
    const auto isRival = [&](std::size_t other) {
      return topics_[other] != Topic::kIdentifier || !agree(other, column);
    };
    return isFaculty(column) && std::ranges::any_of(otherPeople_, isRival);
  }
  bool isFaculty(std::size_t column) const { return hasOneOf(table_.heading(column), {"faculty"}); }

  bool holdsNumberedNames(std::size_t column) const {
    return holdsCohorts(column) && allCells(column, hasDigit);
  }
  // The cohorts may run down the side, and the teachers along the top.
  bool mayBeTurned() const { return holdsNumberedNames(0) && !hasCohortsAsHeadings(); }

  // The first column of texts, but not one that is needed for the cohorts, or has notes or gaps.
  std::size_t columnOfNames() const {
    const auto mayBeNames = [&](std::size_t column) {
      return table_.isText(column) && topics_[column] != Topic::kCohort &&
             topics_[column] != Topic::kStudents && !isAboutTimes(column);
    };
    const Indices numbered = openColumns([&](std::size_t c) { return holdsNumberedNames(c); });
    const bool cohortsAreNamed = best({about(Topic::kCohort)}) || hasCohortsAsHeadings();
    const auto likelyNames = [&](std::size_t column) {
      return mayBeNames(column) && topics_[column] != Topic::kDetail &&
             (cohortsAreNamed || numbered != Indices{column}) &&
             allCells(column, [](const std::string& cell) { return !cell.empty(); });
    };
    const std::optional<std::size_t> column = best({likelyNames, mayBeNames});
    // Without its headings, a sheet starts with a name and numbers of hours.
    const std::string next = column ? table_.heading(*column + 1) : "";
    if (column && (next.empty() || !std::ranges::all_of(next, isDigit))) return *column;
    table_.failAtHeading(0, quote(table_.heading(0)) +
                                " starts neither JSON nor a sheet, whose first row is like: "
                                "teacher,available,7A,7B. If these are its headings, name the "
                                "teachers' column with --columns teacher=HEADING");
  }

  Indices otherPeople_ = openColumns([this](std::size_t column) {
    return (speaksOfTeachers(column) || textAbout(Topic::kName)(column)) && !isFaculty(column);
  });
};

}  // namespace

void chooseTeachers(SheetTable& table) { TeacherChooser(table).run(); }

}  // namespace twosat::schedule
