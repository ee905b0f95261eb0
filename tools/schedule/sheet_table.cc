#include "tools/schedule/sheet_table.h"

#include <algorithm>

#include "base/text.h"
#include "io/accents.h"
#include "io/lexer.h"

namespace twosat::schedule {
namespace {

bool isTeachersHeading(const std::string& heading) {
  return hasOneOf(heading,
                  {"teacher", "teachers", "staff", "instructor", "lecturer", "tutor", "professor"});
}

}  // namespace

std::string nameKey(const std::string& name) { return io::caseless(name); }

bool isCohortsHeading(const std::string& heading) {
  std::vector<std::string> words = wordsOf(heading);
  std::erase_if(words, [](const std::string& word) {
    return isOneOf(word, {"name", "id", "code", "student", "set", "year"});
  });
  return words.size() == 1 &&
         isOneOf(words[0], {"class", "classes", "cohort", "cohorts", "group", "groups", "form",
                            "section", "students", "grade", "klasse", "classe", "clase"});
}

SheetTable::SheetTable(const std::string& text, Draft& draft)
    : sheet_(text, draft.fileName), draft_(draft) {
  findHeadings();
  for (std::size_t row = headingRow_ + 1; row < sheet_.rowCount(); ++row) {
    if (!isBlank(row)) rows.push_back(row);
  }
  findNames();
  sortColumns();
  std::erase_if(rows, [&](std::size_t row) {
    const bool isWeek = isOneOf(label(row), {"week"});
    if (isWeek) readWeek(row);
    return isWeek;
  });
  for (const std::size_t row : rows) {
    for (std::size_t column = 0; column < sheet_.columnCount(row); ++column) {
      if (column != names_ && heading(column).empty() && !cell(row, column).empty())
        fail(row, column,
             quote(cell(row, column)) +
                 " has no heading; does a cell with a comma lack its quotes?");
    }
  }
}

bool SheetTable::isBlank(std::size_t row) const {
  for (std::size_t column = 0; column < sheet_.columnCount(row); ++column) {
    if (!cell(row, column).empty()) return false;
  }
  return true;
}

bool SheetTable::isText(std::size_t column) const {
  bool hasText = false;
  for (const std::size_t row : rows) {
    const std::string text = cell(row, column);
    if (text.empty() || text == "-") continue;
    if (text.find_first_not_of("0123456789.,-") == std::string::npos) return false;
    hasText = true;
  }
  return hasText;
}

// The column that is headed "teacher", or else the first if it has no heading.
std::optional<std::size_t> SheetTable::namesColumnIn(std::size_t row) const {
  for (std::size_t column = 0; column < sheet_.columnCount(row); ++column) {
    if (isOneOf(cell(row, column), {"teacher", "teachers", "name", "staff"})) return column;
  }
  return cell(row, 0).empty() ? std::optional<std::size_t>(0) : std::nullopt;
}

// Lines of one cell each above the headings are a title.
void SheetTable::findHeadings() {
  const auto isTitle = [&](std::size_t row) {
    for (std::size_t column = 1; column < sheet_.columnCount(row); ++column) {
      if (!cell(row, column).empty()) return false;
    }
    return !namesColumnIn(row) || cell(row, 0).empty();
  };
  for (; headingRow_ < sheet_.rowCount() && isTitle(headingRow_); ++headingRow_) {
    if (!isBlank(headingRow_)) warn(headingRow_, "this text was skipped as a title");
  }
  if (headingRow_ < sheet_.rowCount()) return;
  for (headingRow_ = 0; headingRow_ < sheet_.rowCount(); ++headingRow_) {
    if (!isBlank(headingRow_)) return;
  }
  throw FileError({draft_.fileName, 0, "the sheet is empty"});
}

// Without the usual heading, the names are the texts under a heading like it, or the first texts.
void SheetTable::findNames() {
  if (const std::optional<std::size_t> column = namesColumnIn(headingRow_)) {
    names_ = *column;
    return;
  }
  std::optional<std::size_t> firstText;
  for (names_ = 0; names_ < sheet_.columnCount(headingRow_); ++names_) {
    if (isTeachersHeading(heading(names_)) && isText(names_)) return;
    if (!firstText && isText(names_) && !isCohortsHeading(heading(names_))) firstText = names_;
  }
  for (names_ = 0; names_ < sheet_.columnCount(headingRow_); ++names_) {
    if (isTeachersHeading(heading(names_))) return;
  }
  // Without its headings, a sheet starts with a name and numbers of hours.
  const bool looksLikeData = firstText && !heading(*firstText + 1).empty() &&
                             std::ranges::all_of(heading(*firstText + 1), isDigit);
  if (!firstText || looksLikeData || sheet_.columnCount(headingRow_) == 1)
    failAtHeading(
        0,
        quote(heading(0)) +
            " starts neither JSON nor a sheet, whose first row is like: teacher,available,7A,7B");
  names_ = *firstText;
  warnAtHeading(names_, "is taken for the column of the teachers' names");
}

void SheetTable::sortColumns() {
  for (std::size_t column = 0; column < sheet_.columnCount(headingRow_); ++column) {
    const std::string text = heading(column);
    if (column == names_ || text.empty()) continue;
    columns.push_back(column);
    if (isOneOf(text, {"available", "availability", "free"})) {
      if (available_) failAtHeading(column, "a second column says when the teachers are free");
      available_ = column;
      columns.pop_back();
    } else if (isOneOf(text, {"id", "no", "no.", "#", "room", "subject", "email", "note", "notes",
                              "comment", "comments"})) {
      leaveOutColumn(column, "is not taken for a cohort");
    }
  }
}

void SheetTable::readWeek(std::size_t row) {
  const std::size_t column = available_.value_or(names_ + 1);
  const std::string text = cell(row, column);
  if (!draft_.days.empty()) fail(row, column, "the week is stated twice");
  const Week widest{usualDays(lowerCase(text).starts_with("day") ? kMostDays : 7),
                    kMostSlotsPerDay};
  std::vector<Span> spans;
  try {
    spans = widest.parse(text);
  } catch (const BadEntry& error) {
    fail(row, column, error.what());
  }
  if (spans.size() != 1 || spans[0].first != 1)
    fail(row, column, "the week should be like 'Mon-Sat 1-8'");
  for (const int day : spans[0].days) {
    if (std::ranges::count(draft_.days, widest.days[day]) == 0)
      draft_.days.push_back(widest.days[day]);
  }
  if (spans[0].last != 0) draft_.slotsPerDay = spans[0].last;
}

std::string SheetTable::teacherIn(std::size_t row) const {
  if (label(row).empty()) fail(row, names_, "the teacher's name is missing");
  return printableLine(label(row));
}

std::size_t SheetTable::hoursIn(std::size_t row, std::size_t column) const {
  try {
    return hoursInText(cell(row, column));
  } catch (const BadEntry& error) {
    fail(row, column, error.what());
  }
}

std::optional<Availability::Text> SheetTable::availabilityIn(std::size_t row) const {
  if (!available_ || cell(row, *available_).empty()) return std::nullopt;
  return Availability::Text{cell(row, *available_), sourceOf(row, *available_)};
}

Source SheetTable::sourceOf(std::size_t row, std::size_t column) const {
  return {lineOf(row), "cell " + std::to_string(column + 1)};
}

void SheetTable::fail(std::size_t row, std::size_t column, const std::string& cause) const {
  throw FileError({draft_.fileName, lineOf(row), sourceOf(row, column).entry + ": " + cause});
}

void SheetTable::warn(std::size_t row, const std::string& cause) const {
  draft_.school.warnings.push_back({draft_.fileName, lineOf(row), cause});
}

void SheetTable::warnAtHeading(std::size_t column, const std::string& rest) const {
  warn(headingRow_, quote(heading(column)) + ' ' + rest);
}

void SheetTable::leaveOutColumn(std::size_t column, const std::string& why) {
  warnAtHeading(column, why + ", and left out");
  std::erase(columns, column);
}

}  // namespace twosat::schedule
