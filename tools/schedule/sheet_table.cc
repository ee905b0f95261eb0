#include "tools/schedule/sheet_table.h"

#include <algorithm>

#include "base/text.h"
#include "support/escape.h"

namespace twosat::schedule {
namespace {

// Such as #N/A, #REF! or #WERT!, or LibreOffice's Err:502.
bool isSpreadsheetError(const std::string& text) {
  const auto isOutOfPlace = [](char c) { return c == ' ' || isSmallLetter(c); };
  return text.starts_with("Err:") || (text.size() > 1 && text[0] == '#' && !isDigit(text[1]) &&
                                      std::ranges::none_of(text, isOutOfPlace));
}

}  // namespace

SheetTable::SheetTable(const std::string& text, Draft& draft)
    : sheet_(text, draft.fileName), draft_(draft) {
  findHeadings();
  for (std::size_t row = headingRow_ + 1; row < sheet_.rowCount(); ++row) {
    if (!isBlank(row)) rows.push_back(row);
  }
  roles_.resize(sheet_.columnCount(headingRow_));
  isGuess_.resize(width());
}

bool SheetTable::isBlank(std::size_t row, std::size_t firstColumn) const {
  for (std::size_t column = firstColumn; column < sheet_.columnCount(row); ++column) {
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

// Lines of one cell each above the headings are a title.
void SheetTable::findHeadings() {
  const auto isTitle = [&](std::size_t row) {
    return isBlank(row, 1) && !isOneOf(cell(row, 0), {"teacher", "name"});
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

SheetTable::Indices SheetTable::columnsWith(std::optional<ColumnRole> role) const {
  Indices columns;
  for (std::size_t column = 0; column < width(); ++column) {
    if (roles_[column] == role && (role || !heading(column).empty())) columns.push_back(column);
  }
  return columns;
}

std::optional<std::size_t> SheetTable::columnWith(ColumnRole role) const {
  const Indices columns = columnsWith(role);
  return columns.empty() ? std::nullopt : std::optional(columns[0]);
}

std::vector<ColumnUse> SheetTable::uses() const {
  std::vector<ColumnUse> all;
  for (std::size_t column = 0; column < width(); ++column) {
    if (roles_[column]) all.push_back({*roles_[column], heading(column)});
  }
  return all;
}

void SheetTable::assign(std::size_t column, ColumnRole role) {
  roles_[column] = role;
  if (role == ColumnRole::kTeacher) teachers_ = column;
  if (role == ColumnRole::kAvailable) available_ = column;
}

void SheetTable::guessAll(const Indices& columns, ColumnRole role, const std::string& verdict) {
  std::vector<ColumnUse> guessed;
  std::vector<std::string> names;
  for (const std::size_t column : columns) {
    if (isGuess_[column] && roles_[column] == role) continue;
    isGuess_[column] = true;
    assign(column, role);
    guessed.push_back({role, heading(column)});
    names.push_back(heading(column).empty() ? "the column without a heading"
                                            : quote(heading(column)));
  }
  if (guessed.empty()) return;
  const bool isOne = guessed.size() == 1;
  warn(headingRow_, (isOne ? "" : "each of ") + printableLine(listed(names), 1000) + ' ' + verdict +
                        ". Confirm that with --columns " + support::shellWord(notationOf(guessed)) +
                        ", or give " + (isOne ? "it another role" : "them other roles") + " there");
}

// A merged cell is saved as its text and then empty cells.
void SheetTable::requireHeadings() const {
  for (const std::size_t row : rows) {
    for (std::size_t column = 0; column < sheet_.columnCount(row); ++column) {
      if ((column < width() && roles_[column]) || !heading(column).empty() ||
          cell(row, column).empty())
        continue;
      fail(row, column,
           quote(cell(row, column)) + " has no heading" +
               (column < width()
                    ? ". If headings were merged or take two rows, give each column one "
                      "heading of its own, such as 7A"
                    : "; does a cell with a comma lack its quotes?"));
    }
  }
}

void SheetTable::readWeek() {
  std::erase_if(rows, [&](std::size_t row) {
    const bool isWeek = isOneOf(label(row), {"week"});
    if (isWeek) readWeek(row);
    return isWeek;
  });
}

void SheetTable::readWeek(std::size_t row) {
  const std::size_t column = available_.value_or(*teachers_ + 1);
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

std::string SheetTable::nameIn(std::size_t row, std::size_t column, const std::string& noun) const {
  const std::string name = cell(row, column);
  if (name.empty())
    fail(row, column,
         "the " + noun + "'s name is missing. If cells were merged, repeat the name on each row");
  if (isSpreadsheetError(name))
    fail(row, column, quote(name) + " is a spreadsheet's error, not a " + noun);
  return printableLine(name);
}

std::size_t SheetTable::hoursIn(std::size_t row, std::size_t column) const {
  try {
    return hoursInText(cell(row, column));
  } catch (const BadEntry& error) {
    fail(row, column,
         error.what() + (isText(column) && !isGuess_[column]
                             ? ". If " + quote(heading(column)) +
                                   " holds no hours, give it its role with --columns"
                             : ""));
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
  // An error hides the warnings, and so the guess that may be its real cause.
  const std::string guess = column < width() && isGuess_[column]
                                ? ". The reading " +
                                      notationOf({{roles_[column].value(), heading(column)}}) +
                                      " is a guess, which --columns can overrule"
                                : "";
  throw FileError(
      {draft_.fileName, lineOf(row), sourceOf(row, column).entry + ": " + cause + guess});
}

void SheetTable::warn(std::size_t row, const std::string& cause) const {
  constexpr std::size_t kMostWarnings = 100;
  std::vector<Diagnostic>& warnings = draft_.school.warnings;
  if (warnings.size() > kMostWarnings) return;
  warnings.push_back({draft_.fileName, lineOf(row),
                      warnings.size() < kMostWarnings ? cause : "further warnings are not shown"});
}

}  // namespace twosat::schedule
