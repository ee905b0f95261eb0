#include "tools/platforms/gradebook_layout.h"

#include <algorithm>
#include <set>
#include <sstream>

#include "base/strings.h"
#include "support/course/pattern.h"
#include "support/escape.h"
#include "tools/submission/submission.h"

namespace twosat::platforms {
namespace {

using support::Sheet;
using Columns = std::vector<std::size_t>;

constexpr const char* kDigits = "0123456789";

template <class Test>
Columns columnsWhere(const Sheet& sheet, Test test) {
  Columns columns;
  for (std::size_t column = 0; column < sheet.columnCount(0); ++column) {
    if (test(lowerCase(sheet.cell(0, column)))) columns.push_back(column);
  }
  return columns;
}

Columns columnsNamed(const Sheet& sheet, std::initializer_list<std::string_view> names) {
  return columnsWhere(sheet, [&](const std::string& heading) {
    return std::ranges::find(names, heading) != names.end();
  });
}

// Canvas: "Project 3 (501)". Blackboard: "Project 3 [Total Pts: 50 Score] |501".
bool isCanvasColumn(const std::string& heading) {
  const std::size_t open = heading.find_last_not_of(kDigits, heading.size() - 2);
  return heading.ends_with(')') && open != std::string::npos && open + 2 < heading.size() &&
         heading[open] == '(';
}

bool isBlackboardColumn(const std::string& heading) {
  const std::size_t bar = heading.find_last_not_of(kDigits);
  return bar != std::string::npos && bar + 1 < heading.size() && heading[bar] == '|';
}

std::string titleOf(const std::string& heading) {
  const std::size_t end = isCanvasColumn(heading) ? heading.rfind('(')
                          : isBlackboardColumn(heading)
                              ? std::min(heading.rfind('['), heading.rfind('|'))
                              : heading.size();
  const std::string title = heading.substr(0, end);
  return title.substr(0, title.find_last_not_of(' ') + 1);
}

std::size_t chooseColumn(const Sheet& sheet, const Columns& likely, const std::string& wanted) {
  Columns found = likely;
  if (!wanted.empty()) {
    found = columnsNamed(sheet, {lowerCase(wanted)});
    if (found.empty())
      found = columnsWhere(
          sheet, [&](const std::string& heading) { return titleOf(heading) == lowerCase(wanted); });
  }
  if (found.size() == 1) return found[0];
  std::string choices;
  for (const std::size_t column : !found.empty() ? found
                                  : !likely.empty()
                                      ? likely
                                      : columnsWhere(sheet, [](const auto&) { return true; }))
    choices += (choices.empty() ? "'" : ", '") + printableLine(sheet.cell(0, column), 100) + '\'';
  throw FileError(
      {sheet.name(), sheet.lineOf(0),
       (found.empty() && !wanted.empty() ? "there is no column " + quote(wanted) + "; " : "") +
           "choose the column to fill with --column: " + choices});
}

// A column worth 0 points, as an ungraded one is, gets the score out of 100.
void readMaximum(const Sheet& sheet, std::size_t row, const std::string& text,
                 GradebookLayout& layout) {
  const std::optional<double> maximum = numberIn(text);
  if (!maximum)
    throw FileError({sheet.name(), sheet.lineOf(row),
                     "the column " + quote(sheet.cell(0, layout.column)) +
                         " is not graded in points: its maximum is " + quote(text)});
  if (*maximum > 0) layout.maximum = *maximum;
  const std::size_t mark = text.find_last_of(".,");
  layout.decimalComma = mark != std::string::npos && text[mark] == ',' && text.size() - mark != 4;
}

// Its heading may be in any language.
Columns columnsOfAddresses(const Sheet& sheet, std::size_t firstRow) {
  static const support::Pattern address(R"([^@\s]+@[^@\s]+\.[^@\s]+)");
  Columns columns;
  for (std::size_t column = 0; column < sheet.columnCount(0); ++column) {
    std::size_t addresses = 0, filled = 0;
    for (std::size_t row = firstRow; row < sheet.rowCount(); ++row) {
      const std::string cell = sheet.cell(row, column);
      filled += cell.empty() ? 0 : 1;
      addresses += mentions(cell, "@") && !address.match(cell).empty() ? 1 : 0;
    }
    if (2 * addresses > filled) columns.push_back(column);
  }
  return columns;
}

void addStudents(const Sheet& sheet, std::size_t firstRow, const Columns& ids, const Columns& names,
                 GradebookLayout& layout) {
  const Columns addresses = columnsOfAddresses(sheet, firstRow);
  const Columns groups = columnsNamed(sheet, {"group", "group name", "group_name", "team"});
  for (std::size_t row = firstRow; row < sheet.rowCount(); ++row) {
    GradebookLayout::Row student{row, {}, ""};
    if (!addresses.empty()) student.email = lowerCase(sheet.cell(row, addresses[0]));
    if (!groups.empty() && layout.platform != submission::kMoodle)
      student.group = sheet.cell(row, groups[0]);
    for (const std::size_t column : ids) student.ids.push_back(lowerCase(sheet.cell(row, column)));
    for (const std::size_t column : names)
      student.name += (student.name.empty() ? "" : " ") + sheet.cell(row, column);
    if (!std::ranges::all_of(student.ids, &std::string::empty))
      layout.students.push_back(std::move(student));
  }
}

// A course's gradebook has a column for each assignment, and ours may not have been made yet.
void requireNoGrades(const Sheet& sheet, const GradebookLayout& layout) {
  for (const GradebookLayout::Row& row : layout.students) {
    const std::string cell = sheet.cell(row.index, layout.column);
    if (std::ranges::none_of(cell, isDigit)) continue;
    const std::string title = printableLine(titleOf(sheet.cell(0, layout.column)), 100);
    throw FileError({sheet.name(), sheet.lineOf(row.index),
                     "the only column to fill already holds grades, which may be those of another "
                     "assignment. To replace them, give --column " +
                         support::shellWord(title)});
  }
}

// "Participant 123", in the teacher's language.
std::optional<std::string> participantId(const std::string& cell) {
  const std::size_t start = cell.find_first_of(kDigits);
  if (start == 0 || start == std::string::npos ||
      cell.find_first_not_of(kDigits, start) != std::string::npos)
    return std::nullopt;
  return cell.substr(start);
}

bool holdsTimes(const Sheet& sheet, const GradebookLayout& layout, std::size_t column) {
  return std::ranges::all_of(layout.students, [&](const GradebookLayout::Row& row) {
    return isMoodleTime(sheet.cell(row.index, column));
  });
}

// The headings are translated too. In any language, the maximum is the same number in every row. It
// is followed by the state of the marking workflow if there is one, by whether the grade can be
// changed, and by a time. Other numbers, such as the marks of Moodle 5's markers, are not.
std::optional<std::size_t> maximumColumnOf(const Sheet& sheet, const GradebookLayout& layout) {
  for (std::size_t column = sheet.columnCount(0); column-- > 2;) {
    const std::string maximum = sheet.cell(1, column);
    const bool fits = std::ranges::all_of(layout.students, [&](const GradebookLayout::Row& row) {
      const std::string next = sheet.cell(row.index, column + 1);
      return sheet.cell(row.index, column) == maximum && !next.empty() && !numberIn(next) &&
             !isMoodleTime(next);
    });
    if (fits && numberIn(maximum) &&
        (holdsTimes(sheet, layout, column + 2) || holdsTimes(sheet, layout, column + 3)))
      return column;
  }
  return std::nullopt;
}

// From mod/assign/gradingtable.php. The grade stands just before the maximum.
std::optional<GradebookLayout> asMoodle(const Sheet& sheet, const std::string& wanted) {
  if (sheet.rowCount() < 2 || !participantId(sheet.cell(1, 0))) return std::nullopt;
  GradebookLayout layout{submission::kMoodle};
  addStudents(sheet, 1, {0}, {1}, layout);
  const bool english = !columnsNamed(sheet, {"identifier"}).empty();
  const Columns named = columnsNamed(sheet, {"grade"});
  const std::optional<std::size_t> maximum =
      english && named.size() == 1 ? named[0] + 1 : maximumColumnOf(sheet, layout);
  if (!maximum || (!english && !columnsNamed(sheet, {"username"}).empty())) return std::nullopt;
  layout.column = chooseColumn(sheet, {*maximum - 1}, wanted);
  readMaximum(sheet, 1, sheet.cell(1, *maximum), layout);

  // The first column of times after the maximum is that of the submission.
  std::size_t times = *maximum + 1;
  while (times < sheet.columnCount(0) && !holdsTimes(sheet, layout, times)) ++times;
  for (GradebookLayout::Row& row : layout.students) {
    row.ids = {participantId(row.ids[0]).value_or("")};
    row.name = sheet.cell(row.index, 0) + ", " + row.name;
    row.handedIn = sheet.cell(row.index, times).size() > 1;
  }
  return layout;
}

// From lib/gradebook_exporter.rb. A row about posting may come before that of the points.
std::optional<GradebookLayout> asCanvas(const Sheet& sheet, const std::string& wanted) {
  Columns ids = columnsNamed(sheet, {"id"});
  std::size_t points = 1;
  while (points < sheet.rowCount() && lowerCase(sheet.cell(points, 0)) != "points possible")
    ++points;
  if (ids.empty() || points == sheet.rowCount()) return std::nullopt;
  GradebookLayout layout{submission::kCanvas,
                         chooseColumn(sheet, columnsWhere(sheet, isCanvasColumn), wanted)};
  const std::string maximum = sheet.cell(points, layout.column);
  readMaximum(sheet, points, maximum.empty() ? "0" : maximum, layout);
  for (const std::size_t column : columnsNamed(sheet, {"sis user id", "sis login id"}))
    ids.push_back(column);
  addStudents(sheet, points + 1, ids, columnsNamed(sheet, {"student", "firstname", "lastname"}),
              layout);
  for (GradebookLayout::Row& row : layout.students)
    row.isSettled = sheet.cell(row.index, layout.column) == "EX";
  if (wanted.empty()) requireNoGrades(sheet, layout);
  return layout;
}

// The heading ends in how the column is displayed: Score, Percentage, Letter, Text and so on. The
// manual does not say how a number that is uploaded into the other kinds is read. These words are
// translated, so in another language only the instructor can tell.
void requireShownAsScore(const Sheet& sheet, GradebookLayout& layout) {
  const std::string heading = sheet.cell(0, layout.column);
  const std::string brackets = heading.substr(heading.rfind('['));
  const std::string shown = brackets.substr(0, brackets.find(']'));
  if (shown.ends_with(" Score") || isDigit(shown.back())) return;
  if (!shown.starts_with("[Total Pts")) {
    layout.caveat =
        "Upload this only if Blackboard displays the column as points, and not as a percentage or "
        "a letter.";
    return;
  }
  throw FileError(
      {sheet.name(), sheet.lineOf(0),
       "the column " + quote(titleOf(heading)) + " is displayed as " +
           quote(shown.substr(shown.rfind(' ') + 1)) +
           "; set its Primary Display to Score in Blackboard, and download the gradebook again"});
}

// The username is the third column, in any language. A total is worth "up to" so many points.
std::optional<GradebookLayout> asBlackboard(const Sheet& sheet, const std::string& wanted) {
  if (columnsWhere(sheet, isBlackboardColumn).empty()) return std::nullopt;
  const Columns likely = columnsWhere(sheet, [](const std::string& heading) {
    return isBlackboardColumn(heading) && !mentions(heading, ": up to ");
  });
  GradebookLayout layout{submission::kBlackboard, chooseColumn(sheet, likely, wanted)};
  const std::string heading = sheet.cell(0, layout.column);
  if (const std::size_t open = heading.rfind('['); open != std::string::npos) {
    const std::string rest(
        skipBlanks(std::string_view(heading).substr(heading.find(':', open) + 1)));
    readMaximum(sheet, 0, rest.substr(0, rest.find_first_of(" ]")), layout);
    requireShownAsScore(sheet, layout);
  }
  Columns ids = columnsNamed(sheet, {"username"});
  if (ids.empty()) ids = {2};
  for (const std::size_t column : columnsNamed(sheet, {"student id"})) ids.push_back(column);
  addStudents(sheet, 1, ids, {1, 0}, layout);
  if (wanted.empty()) requireNoGrades(sheet, layout);
  return layout;
}

void readMaximumOfEachRow(const Sheet& sheet, std::size_t column, GradebookLayout& layout) {
  std::set<double> maxima;
  for (GradebookLayout::Row& row : layout.students) {
    const std::string text = sheet.cell(row.index, column);
    if (text.empty()) continue;
    GradebookLayout own{"", layout.column};
    readMaximum(sheet, row.index, text, own);
    row.maximum = own.maximum;
    maxima.insert(own.maximum);
  }
  // A student who has no score yet has no maximum either.
  if (maxima.size() == 1) layout.maximum = *maxima.begin();
}

// The scores.csv of `gh teacher download`. It has a row for each time that a student submitted.
std::optional<GradebookLayout> asClassroom50(const Sheet& sheet, const std::string& wanted) {
  const Columns ids = columnsNamed(sheet, {"username"});
  const Columns maximum = columnsNamed(sheet, {"max_score"});
  if (ids != Columns{0} || maximum.empty()) return std::nullopt;
  GradebookLayout layout{submission::kGitHub,
                         chooseColumn(sheet, columnsNamed(sheet, {"score"}), wanted)};
  addStudents(sheet, 1, ids, columnsNamed(sheet, {"first_name", "last_name"}), layout);
  readMaximumOfEachRow(sheet, maximum[0], layout);
  for (const std::size_t column : columnsNamed(sheet, {"override"})) {
    for (GradebookLayout::Row& row : layout.students)
      row.isSettled = lowerCase(sheet.cell(row.index, column)) == "true";
  }
  // Each member of a group has rows for the group's submissions, which link to its repository.
  static const support::Pattern link(R"(^https://[^/]+/[^/]+/([^/]+)/)");
  for (const std::size_t column : columnsNamed(sheet, {"review_url"})) {
    for (GradebookLayout::Row& row : layout.students) {
      if (const auto parts = link.search(sheet.cell(row.index, column)); !parts.empty())
        row.group = parts[1];
    }
  }
  return layout;
}

GradebookLayout asAnySheet(const Sheet& sheet, const std::string& wanted) {
  Columns ids = columnsNamed(
      sheet, {"id", "username", "login", "student id", "submission", "github_username"});
  if (ids.empty()) ids = columnsOfAddresses(sheet, 1);
  if (ids.empty()) {
    throw FileError({sheet.name(), sheet.lineOf(0),
                     "this is not Moodle's grading worksheet or an export from Canvas or "
                     "Blackboard, and has no column of e-mail addresses, nor one named id, "
                     "username, login or submission"});
  }
  // GitHub Classroom's grades have these two columns, and the assignment's name in the first.
  const Columns awarded = columnsNamed(sheet, {"points_awarded"});
  const Columns available = columnsNamed(sheet, {"points_available"});
  GradebookLayout layout{"", chooseColumn(sheet, awarded, wanted)};
  addStudents(sheet, 1, ids, awarded.empty() ? Columns{0} : ids, layout);
  if (!available.empty()) readMaximumOfEachRow(sheet, available[0], layout);
  return layout;
}

}  // namespace

bool isMoodleTime(const std::string& cell) {
  return cell == "-" || std::ranges::count_if(cell, isDigit) >= 6;
}

std::optional<double> numberIn(const std::string& cell) {
  // The last mark is the decimal one, unless it is a comma before exactly three digits.
  std::size_t mark = cell.find_last_of(".,");
  if (mark != std::string::npos && cell[mark] == ',' && cell.size() - mark == 4)
    mark = std::string::npos;
  std::string plain;
  for (std::size_t i = 0; i < cell.size(); ++i) {
    if (i == mark || (cell[i] != '.' && cell[i] != ',')) plain += i == mark ? '.' : cell[i];
  }
  std::istringstream in(plain);
  double number = 0;
  if (in >> number && in.eof()) return number;
  return std::nullopt;
}

GradebookLayout layoutOf(const Sheet& sheet, const std::string& column) {
  for (const auto as : {asCanvas, asBlackboard, asClassroom50, asMoodle}) {
    if (std::optional<GradebookLayout> layout = as(sheet, column)) return std::move(*layout);
  }
  return asAnySheet(sheet, column);
}

}  // namespace twosat::platforms
