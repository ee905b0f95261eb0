#include "tools/schedule/sheet_roles.h"

#include <algorithm>
#include <set>

#include "base/text.h"
#include "io/accents.h"
#include "tools/schedule/sheet_cohorts.h"
#include "tools/schedule/sheet_evidence.h"
#include "tools/schedule/sheet_extras.h"
#include "tools/schedule/sheet_teachers.h"

namespace twosat::schedule {
namespace {

// What the user gave. An empty heading is that of the first column.
void assignGiven(SheetTable& table, const std::vector<ColumnUse>& given) {
  const auto keyOf = [](const std::string& text) {
    return io::caseless(trimmed(printableLine(text)));
  };
  for (const auto& [role, heading] : given) {
    // Of several columns with one heading, each mention names the next.
    std::size_t column = 0;
    while (column < table.width() &&
           (table.roleOf(column) || keyOf(table.heading(column)) != keyOf(heading)))
      ++column;
    if (column == table.width()) {
      std::vector<std::string> left;
      for (const std::size_t other : table.columnsWith({}))
        left.push_back(quote(table.heading(other)));
      table.failAtHeading(0, "--columns names " + quote(heading) +
                                 ", but the headings that have no role yet are: " +
                                 (left.empty() ? "none" : printableLine(listed(left), 1000)));
    }
    if (role != ColumnRole::kCohort && role != ColumnRole::kIgnore && table.columnWith(role))
      table.failAtHeading(column, "--columns may repeat only the roles cohort and ignore");
    table.assign(column, role);
  }
}

class RoleChooser : ColumnEvidence {
 public:
  using ColumnEvidence::ColumnEvidence;

  void run() {
    if (!table_.columnWith(ColumnRole::kTeacher)) chooseTeachers(table_);
    if (!table_.columnWith(ColumnRole::kAvailable)) chooseAvailability();
    table_.readWeek();
    table_.requireHeadings();
    if (chooseCohortsAndHours()) {
      for (const std::size_t column : table_.columnsWith({})) ignore(column);
    } else {
      refuseAListOfTimes();
      chooseGrid();
    }
  }

 private:
  // Under "Available hours", a number may be a limit. So only the shortest headings are enough.
  void chooseAvailability() {
    const Indices columns = openColumns([&](std::size_t column) {
      return isOneOf(table_.heading(column), {"available", "availability", "free"});
    });
    if (columns.size() > 1)
      table_.failAtHeading(columns[1], "a second column says when the teachers are free");
    const std::optional<std::size_t> column =
        !columns.empty() ? columns[0] : best({[&](std::size_t c) {
          return topics_[c] == Topic::kAvailable && table_.isText(c) && allCells(c, isAvailability);
        }});
    if (column) table_.assign(*column, ColumnRole::kAvailable);
  }

  void refuseAListOfTimes() const {
    const Indices times = openColumns([&](std::size_t column) { return isAboutTimes(column); });
    const Indices others = openColumns([&](std::size_t column) {
      return !isAboutTimes(column) && !isHarmless(column) && topics_[column] != Topic::kHours;
    });
    if (times.empty() || !others.empty() || table_.columnWith(ColumnRole::kCohort)) return;
    table_.failAtHeading(
        times[0], "this sheet seems to list times, as under " + quote(table_.heading(times[0])) +
                      ", and has no cohorts. A sheet gives each teacher's hours with each "
                      "cohort, and may say under 'available' when they are free. If these are "
                      "lessons, give the columns their roles with --columns");
  }

  // Whether the sheet has a row for each duty.
  bool chooseCohortsAndHours() {
    const Indices given = table_.columnsWith(ColumnRole::kCohort);
    const std::optional<std::size_t> givenHours = table_.columnWith(ColumnRole::kHours);
    if (given.size() > 1 && givenHours)
      table_.failAtHeading(given[1],
                           "beside a column of hours, only one column can name the cohorts");
    if (given.size() > 1) return false;

    const std::optional<std::size_t> cohorts =
        given.empty() ? columnOfCohorts(givenHours.has_value()) : given[0];
    if (!cohorts && givenHours)
      table_.failAtHeading(*givenHours,
                           "name the cohorts' column too, with --columns cohort=HEADING");
    if (!cohorts) return false;
    const std::optional<std::size_t> hours = givenHours ? givenHours : columnOfHours(*cohorts);
    const bool isCertain = !given.empty() || topics_[*cohorts] == Topic::kCohort ||
                           textAbout(Topic::kStudents)(*cohorts);
    if (!hours && table_.isText(*cohorts) && isCertain) {
      table_.failAtHeading(
          *cohorts, quote(table_.heading(*cohorts)) +
                        " names cohorts, but no column is known to give their hours in a week. "
                        "Add a column 'hours', or name it with --columns hours=HEADING");
    }
    if (!hours) return false;

    if (isCertain) {
      table_.assign(*cohorts, ColumnRole::kCohort);
    } else {
      table_.guess(*cohorts, ColumnRole::kCohort, "is taken for the cohorts' names");
    }
    if (givenHours || topics_[*hours] == Topic::kHours) {
      table_.assign(*hours, ColumnRole::kHours);
    } else {
      table_.guess(*hours, ColumnRole::kHours, "is taken for the hours in a week");
    }
    return true;
  }

  std::optional<std::size_t> columnOfCohorts(bool hasHours) const {
    hasHours |= best({about(Topic::kHours)}).has_value();
    const auto isNameless = [&](std::size_t column) {
      return (topics_[column] == Topic::kUnknown || topics_[column] == Topic::kLevel ||
              topics_[column] == Topic::kName) &&
             !looksLikeACohort(table_.heading(column));
    };
    const auto namedWithCohorts = [&](std::size_t column) {
      return topics_[column] == Topic::kCohort && holdsCohorts(column);
    };
    const auto namedAlone = [named = openColumns(about(Topic::kCohort))](std::size_t column) {
      return named == Indices{column};
    };
    const auto namelessWithCohorts = [&](std::size_t column) {
      return isNameless(column) && holdsCohorts(column);
    };
    // Where no heading is like 7A, a course may be what its students are called.
    const auto courses = [&, isGrid = best({[&](std::size_t column) {
                               return hasDigit(table_.heading(column));
                             }})](std::size_t column) {
      return !isGrid && isOneOf(table_.heading(column), {"course", "module", "code"}) &&
             holdsCohorts(column) && allCells(column, hasDigit);
    };
    const auto anyText = [&](std::size_t column) {
      return hasHours && isNameless(column) && table_.isText(column) && !holdsTimes(column);
    };
    const auto numberedStudents = [&, isGrid = hasCohortsAsHeadings()](std::size_t column) {
      return hasHours && topics_[column] == Topic::kStudents && !isGrid;
    };
    return best({namedWithCohorts, textAbout(Topic::kCohort), namedAlone,
                 textAbout(Topic::kStudents), namelessWithCohorts, courses, anyText,
                 numberedStudents});
  }

  // Unless the sheet could be a grid, it may be the only column of numbers.
  std::optional<std::size_t> columnOfHours(std::size_t cohorts) const {
    const auto mayBeHours = [&](std::size_t column) {
      const std::string heading = table_.heading(column);
      return column != cohorts && topics_[column] == Topic::kUnknown &&
             !hasOneOf(heading, {"max", "maximum", "min", "minimum"});
    };
    if (const auto named = best({about(Topic::kHours),
                                 [&](std::size_t column) {
                                   return mayBeHours(column) &&
                                          touchesOn(table_.heading(column), Topic::kHours);
                                 },
                                 about(Topic::kAmount)}))
      return named;
    // Beside no day, "Hour" or "Time" may be how long, not when.
    const bool hasOneTime = openColumns(about(Topic::kTime)).size() == 1;
    const Indices numbers = openColumns([&](std::size_t column) {
      const std::string heading = table_.heading(column);
      const bool mayBeALength = hasOneTime && topics_[column] == Topic::kTime &&
                                !hasOneOf(heading, {"period", "slot", "day"});
      return (mayBeHours(column) || mayBeALength) && !table_.isText(column) && !hasDigit(heading);
    });
    const bool namesCohorts = table_.isText(cohorts) || repeatsATeacher();
    return numbers.size() == 1 && namesCohorts ? std::optional(numbers[0]) : std::nullopt;
  }

  // A grid has one row for each teacher.
  bool repeatsATeacher() const {
    std::set<std::string> seen;
    return std::ranges::any_of(
        table_.rows, [&](std::size_t row) { return !seen.insert(table_.label(row)).second; });
  }

  bool isHarmless(std::size_t column) const {
    const Topic topic = topics_[column];
    return (topic == Topic::kIdentifier || topic == Topic::kSubject || topic == Topic::kDetail ||
            (topic == Topic::kStudents && !table_.isText(column))) &&
           !holdsTimes(column);
  }

  // As "not on Fridays" does. A shorter word, such as "Don" or "mit", is seldom meant as a day.
  bool mentionsADay(std::size_t column) const {
    return !allCells(column, [](const std::string& cell) {
      return std::ranges::none_of(wordsOf(cell), [](const std::string& word) {
        return word.size() >= 5 && dayNamedBy(word);
      });
    });
  }

  void ignore(std::size_t column) {
    const auto leaveOut = [&](const std::string& verdict) {
      table_.guess(column, ColumnRole::kIgnore, verdict);
    };
    if (isAboutTimes(column) || (topics_[column] == Topic::kDetail && mentionsADay(column))) {
      leaveOut("seems to hold times, but is left out, and the timetable does not keep to them");
    } else if (!isHarmless(column)) {
      leaveOut("is left out");
    } else if (topics_[column] == Topic::kIdentifier &&
               touchesOn(table_.heading(column), Topic::kTeacher) &&
               !agree(column, table_.columnWith(ColumnRole::kTeacher).value())) {
      leaveOut("is left out, although it and the names disagree on which rows are one person");
    } else {
      table_.assign(column, ColumnRole::kIgnore);
    }
  }

  // A column of texts under an unknown heading stays, so that its first cell is refused.
  void chooseGrid() {
    for (const std::size_t column : table_.columnsWith({})) {
      if (topics_[column] == Topic::kStudents && !table_.isText(column)) {
        table_.guess(column, ColumnRole::kIgnore,
                     "is taken for a number of students, and left out");
      } else if (isHarmless(column) || holdsTimes(column) ||
                 (topics_[column] != Topic::kUnknown && table_.isText(column))) {
        if (!dayNamedBy(table_.heading(column))) ignore(column);
      }
    }
    const Indices guessed = table_.columnsWith({});
    for (const std::size_t column : guessed) table_.assign(column, ColumnRole::kCohort);
    leaveOutWhatIsNoLesson(table_, guessed);
    doubtCohorts(table_, guessed);
  }
};

}  // namespace

void chooseRoles(SheetTable& table, const std::vector<ColumnUse>& given) {
  assignGiven(table, given);
  RoleChooser(table).run();
}

}  // namespace twosat::schedule
