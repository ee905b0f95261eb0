// A school as one sheet: a row for each teacher, and a column for each cohort.
//
//   teacher,available,7A,7B
//   week,Mon-Sat 1-8
//   Maths,"Mon 1-4, Tue",2,3
#include <algorithm>

#include "base/text.h"
#include "support/sheet.h"
#include "tools/schedule/draft.h"

namespace twosat::schedule {
namespace {

constexpr std::size_t kMaxSheetBytes = std::size_t{16} << 20;

// A spreadsheet may write 2 as 2.0 or 2,00.
std::size_t hoursIn(const std::string& cell) {
  if (cell.empty() || cell == "-") return 0;
  const std::string whole = cell.substr(0, cell.find_first_of(".,"));
  const std::string fraction = cell.substr(std::min(cell.size(), whole.size() + 1));
  if (whole.empty() || whole.size() > 15 || fraction.size() > 2 ||
      !std::ranges::all_of(whole + fraction, isDigit))
    throw BadEntry(quote(cell) + " should be a number of hours");
  return checkedHours(std::stod(whole) +
                      (fraction.find_first_not_of('0') == std::string::npos ? 0 : 0.5));
}

class SheetReader {
 public:
  SheetReader(const std::string& text, const std::string& fileName)
      : sheet_(text, fileName), draft_{fileName} {}

  Draft run() && {
    try {
      for (skipTitle(); row_ < sheet_.rowCount(); ++row_) {
        if (isBlank()) continue;
        headings_.empty() ? readHeadings() : readRow();
      }
    } catch (const BadEntry& error) {
      throw FileError({draft_.fileName, here().line, here().entry + ": " + error.what()});
    }
    if (headings_.empty()) throw FileError({draft_.fileName, 0, "the sheet is empty"});
    return std::move(draft_);
  }

 private:
  struct Heading {
    enum class Kind { kNone, kCohort, kAvailable, kOther };
    Kind kind = Kind::kNone;
    std::size_t cohort = 0;
  };
  using Kind = Heading::Kind;

  std::string cell() const { return sheet_.cell(row_, column_); }
  Source here() const { return {sheet_.lineOf(row_), "cell " + std::to_string(column_ + 1)}; }

  bool isBlank() {
    for (column_ = 0; column_ < sheet_.columnCount(row_); ++column_) {
      if (!cell().empty()) return false;
    }
    return true;
  }

  // The column that is headed "teacher", or else the first if it has no heading.
  std::optional<std::size_t> namesColumnIn(std::size_t row) const {
    for (std::size_t column = 0; column < sheet_.columnCount(row); ++column) {
      if (isOneOf(sheet_.cell(row, column), {"teacher", "teachers", "name", "staff"}))
        return column;
    }
    return sheet_.cell(row, 0).empty() ? std::optional<std::size_t>(0) : std::nullopt;
  }

  // Lines of one cell each above the headings.
  void skipTitle() {
    const auto isTitle = [&](std::size_t row) {
      for (std::size_t column = 1; column < sheet_.columnCount(row); ++column) {
        if (!sheet_.cell(row, column).empty()) return false;
      }
      return !namesColumnIn(row) || sheet_.cell(row, 0).empty();
    };
    std::size_t first = 0;
    while (first < sheet_.rowCount() && isTitle(first)) ++first;
    if (first == sheet_.rowCount() || !namesColumnIn(first)) return;
    for (; row_ < first; ++row_) {
      if (!isBlank()) warn("this text was skipped as a title");
    }
  }

  void warn(const std::string& cause) {
    draft_.school.warnings.push_back({draft_.fileName, here().line, cause});
  }

  bool skipsTotal() {
    if (!isOneOf(cell(), {"total", "totals", "sum"})) return false;
    warn(quote(cell()) + " is taken for a sum, and left out");
    return true;
  }

  void readHeadings() {
    column_ = 0;
    if (!namesColumnIn(row_))
      throw BadEntry(
          quote(cell()) +
          " starts neither JSON nor a sheet, whose first row is like: teacher,available,7A,7B");
    namesColumn_ = namesColumnIn(row_).value();
    for (; column_ < sheet_.columnCount(row_); ++column_) {
      Heading& heading = headings_.emplace_back(Heading{Kind::kOther});
      if (column_ == namesColumn_ || skipsTotal()) continue;
      if (isOneOf(cell(), {"available", "availability", "free"})) {
        if (availableColumn_) throw BadEntry("a second column says when the teachers are free");
        availableColumn_ = column_;
        heading.kind = Kind::kAvailable;
      } else if (isOneOf(cell(), {"id", "no", "no.", "#", "room", "subject", "email", "note",
                                  "notes", "comment", "comments"})) {
        warn(quote(cell()) + " is not taken for a cohort, and left out");
      } else if (cell().empty()) {
        heading.kind = Kind::kNone;
      } else {
        heading = {Kind::kCohort, draft_.school.cohorts.size()};
        draft_.school.cohorts.push_back(printableLine(cell()));
      }
    }
  }

  void readRow() {
    column_ = namesColumn_;
    if (cell().empty()) throw BadEntry("the teacher's name is missing");
    if (skipsTotal()) return;
    if (isOneOf(cell(), {"week"})) return readWeek();
    const std::size_t teacher = draft_.school.teachers.size();
    draft_.school.teachers.push_back(printableLine(cell()));
    draft_.availability.push_back(Availability::always());
    for (column_ = 0; column_ < sheet_.columnCount(row_); ++column_) {
      const Heading heading = column_ < headings_.size() ? headings_[column_] : Heading();
      if (cell().empty()) continue;
      if (heading.kind == Kind::kNone)
        throw BadEntry(quote(cell()) +
                       " has no heading; does a cell with a comma lack its quotes?");
      if (heading.kind == Kind::kAvailable) draft_.availability.back() = {{{cell(), here()}}};
      const std::size_t hours = heading.kind == Kind::kCohort ? hoursIn(cell()) : 0;
      if (hours != 0) draft_.school.duties.push_back({teacher, heading.cohort, hours});
    }
  }

  void readWeek() {
    column_ = availableColumn_.value_or(namesColumn_ + 1);
    if (!draft_.days.empty()) throw BadEntry("the week is stated twice");
    const Week widest{usualDays(lowerCase(cell()).starts_with("day") ? kMostDays : 7),
                      kMostSlotsPerDay};
    const std::vector<Span> spans = widest.parse(cell());
    if (spans.size() != 1 || spans[0].first != 1)
      throw BadEntry("the week should be like 'Mon-Sat 1-8'");
    for (const int day : spans[0].days) {
      if (std::ranges::count(draft_.days, widest.days[day]) == 0)
        draft_.days.push_back(widest.days[day]);
    }
    if (spans[0].last != 0) draft_.slotsPerDay = spans[0].last;
  }

  support::Sheet sheet_;
  Draft draft_;
  std::vector<Heading> headings_;
  std::size_t namesColumn_ = 0;
  std::optional<std::size_t> availableColumn_;
  std::size_t row_ = 0;
  std::size_t column_ = 0;
};

}  // namespace

Draft readSheetSchool(const std::string& text, const std::string& fileName) {
  if (text.size() > kMaxSheetBytes)
    throw FileError({fileName, 0, "a sheet may have 16 MiB; JSON may have more"});
  std::size_t line = 1;
  for (std::string_view rest = text; !rest.empty();
       rest.remove_prefix(firstCharacter(rest).length)) {
    if (!isUtf8(rest.substr(0, firstCharacter(rest).length)))
      throw FileError(
          {fileName, line, std::string(io::kNotUtf8) + ", which Excel calls \"CSV UTF-8\""});
    line += rest[0] == '\n' ? 1 : 0;
  }
  return SheetReader(text, fileName).run();
}

}  // namespace twosat::schedule
