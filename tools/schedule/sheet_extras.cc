#include "tools/schedule/sheet_extras.h"

#include <algorithm>
#include <array>
#include <functional>
#include <iterator>
#include <set>

#include "base/text.h"

namespace twosat::schedule {
namespace {

using Indices = SheetTable::Indices;
using Numbers = std::vector<std::size_t>;

// A cell that is not a number counts as 0 here. It is refused later, if it is still there.
std::size_t numberIn(const std::string& cell) {
  if (cell.empty() || !isDigit(cell[0]) || cell.size() > 15) return 0;
  return std::stoull(cell);
}

void add(Numbers& sum, const Numbers& numbers) {
  sum.resize(numbers.size());
  std::ranges::transform(sum, numbers, sum.begin(), std::plus());
}

// The rows or the columns of a sheet.
struct SheetAxis {
  Indices& indices;
  std::function<std::string(std::size_t)> heading;
  std::function<Numbers(std::size_t)> numbers;
  std::function<void(std::size_t, bool isKept, const std::string& verdict)> warn;
  std::string lastHeadingAcross;  // of the last column for rows, and of the last row for columns
  std::string noun;
};

// A sum may be of all the other lines, or of those since the last sum.
void leaveOutSums(const SheetAxis& lines) {
  const auto isLabelled = [&](std::size_t line) {
    const std::string heading = lines.heading(line);
    return suggestsASum(heading) ||
           (line == lines.indices.back() && heading == lines.lastHeadingAcross);
  };
  Numbers all;
  std::size_t count = 0;
  for (const std::size_t line : lines.indices) {
    if (isLabelled(line)) continue;
    add(all, lines.numbers(line));
    ++count;
  }
  Numbers sinceLastSum;
  Indices kept;
  for (const std::size_t line : lines.indices) {
    const Numbers numbers = lines.numbers(line);
    Numbers twice = numbers;
    add(twice, numbers);
    const bool isEmpty = std::ranges::count(numbers, 0U) == std::ssize(numbers);
    if (isOnlyASum(lines.heading(line)) ||
        (isLabelled(line) && !isEmpty && (numbers == all || numbers == sinceLastSum))) {
      lines.warn(line, false, "is taken for a sum, and left out");
      sinceLastSum.clear();
      continue;
    }
    kept.push_back(line);
    add(sinceLastSum, numbers);
    if (suggestsASum(lines.heading(line))) {
      lines.warn(line, true,
                 "is read as a " + lines.noun + ", because it is not the sum of the others");
    } else if (count >= 3 && !isEmpty && twice == all &&
               (line == lines.indices.back() || numbers.size() > 1)) {
      lines.warn(line, true,
                 "is read as a " + lines.noun +
                     ", but it equals the sum of the others. A sum should be called 'Total'");
    }
  }
  lines.indices = kept;
}

class Extras {
 public:
  Extras(SheetTable& table, Indices columns) : table_(table), columns_(std::move(columns)) {}

  void run() {
    considerDays();
    considerLabels();
    for (const std::size_t column : Indices(columns_)) considerNumbering(column);
    considerLimits();
    sums();
  }

 private:
  bool isOpen(std::size_t column) const { return std::ranges::binary_search(columns_, column); }

  Numbers column(std::size_t column) const {
    Numbers numbers;
    for (const std::size_t row : table_.rows) numbers.push_back(numberIn(table_.cell(row, column)));
    return numbers;
  }

  // It stays a cohort, but it must not spoil the test for sums.
  void doubt(std::size_t column, const std::string& reason) {
    table_.guess(column, ColumnRole::kCohort, "is read as a cohort, but " + reason);
    std::erase(columns_, column);
  }
  void leaveOut(std::size_t column, const std::string& verdict) {
    table_.guess(column, ColumnRole::kIgnore, verdict + ", and left out");
    std::erase(columns_, column);
  }

  // A number under Monday could be hours, a slot or a yes, so we cannot read such columns.
  void considerDays() {
    Indices named;
    std::set<int> days;
    bool isSpeltOut = false;
    for (const std::size_t index : columns_) {
      const std::string heading = table_.heading(index);
      if (const std::optional<int> day = dayNamedBy(heading)) {
        named.push_back(index);
        days.insert(*day);
        isSpeltOut |= heading.size() >= 3 && isLetter(heading[2]);
      }
    }
    if (days.size() >= (isSpeltOut ? 2 : 3)) {
      table_.failAtHeading(
          named[0], quote(table_.heading(named[0])) +
                        " is a day, not a cohort, and columns of days cannot be read. Say when "
                        "each teacher is free in one column 'available', as in \"Mon 1-4, Tue\", "
                        "or give these columns a role with --columns");
    }
    if (isSpeltOut)
      table_.guess(named[0], ColumnRole::kCohort, "is read as a cohort, not as a day");
  }

  // A row may be a second row of headings, or say something about each cohort.
  void considerLabels() {
    const std::string heading = table_.heading(table_.columnWith(ColumnRole::kTeacher).value());
    std::erase_if(table_.rows, [&](std::size_t row) {
      const std::string label = table_.label(row);
      const Topic topic = topicOf(label);
      if (topic == Topic::kStudents) {
        table_.warn(row, quote(label) + " is taken for the numbers of students, and left out");
      } else if (!label.empty() && !suggestsASum(label) &&
                 (topic != Topic::kUnknown || label == heading)) {
        table_.warn(row, quote(label) +
                             " is read as a teacher, but sounds like a heading. Remove this row if "
                             "it holds no lessons, or else give the teacher another name");
      }
      return topic == Topic::kStudents;
    });
  }

  // A weekly maximum is at least each teacher's hours. A staff number or a year is far above them.
  void considerLimits() {
    const auto isLimit = [&](std::size_t index) {
      return hasOneOf(table_.heading(index),
                      {"max", "maximum", "min", "minimum", "limit", "cap", "capacity", "load",
                       "quota", "contract", "contracted", "target", "fte", "deputat"});
    };
    Numbers hours(table_.rows.size());
    std::multiset<std::size_t> largest;
    for (const std::size_t index : columns_) {
      if (isLimit(index) || suggestsASum(table_.heading(index))) continue;
      const Numbers numbers = column(index);
      add(hours, numbers);
      largest.insert(numbers.empty() ? 0 : std::ranges::max(numbers));
    }
    for (const std::size_t index : Indices(columns_)) {
      const std::string heading = table_.heading(index);
      const Numbers numbers = column(index);
      if (isLimit(index)) {
        // A cohort may be one pupil called Max.
        const auto fits = [](std::size_t limit, std::size_t sum) {
          return limit == 0 || limit >= sum;
        };
        if (isOneOf(heading, {"max", "min"}) && !std::ranges::equal(numbers, hours, fits)) {
          doubt(index, "its heading suggests a limit");
        } else {
          leaveOut(index, "is taken for a limit, which timetables do not support");
        }
      } else if (!numbers.empty() && !suggestsASum(heading) && largest.size() > 1 &&
                 std::ranges::min(numbers) >=
                     std::max<std::size_t>(10, 3 * *std::next(largest.rbegin()))) {
        if (isIdentifier(heading) ||
            hasOneOf(heading, {"year", "age", "phone", "week", "weekly"})) {
          leaveOut(index, "is not taken for a cohort");
        } else {
          doubt(index, "its numbers are far above the others");
        }
      }
    }
  }

  void considerNumbering(std::size_t index) {
    Numbers numbers = column(index);
    const std::string last = numbers.empty() ? "" : table_.label(table_.rows.back());
    if (suggestsASum(last) || last == table_.heading(columns_.back())) numbers.pop_back();
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      if (numbers[i] != i + 1) return;
    }
    const std::string heading = table_.heading(index);
    if (numbers.size() >= 2 && (isIdentifier(heading) || mentions(heading, "#") ||
                                mentions(heading, "№") || mentions(heading, "°"))) {
      leaveOut(index, "is taken for the rows' numbers");
    } else if (numbers.size() >= 3) {
      doubt(index, "it counts 1, 2, 3");
    }
  }

  static bool isIdentifier(const std::string& heading) {
    return touchesOn(heading, Topic::kIdentifier) || hasOneOf(heading, {"row", "sn", "lp"});
  }

  void sums() {
    Indices columns = table_.columnsWith(ColumnRole::kCohort);
    std::erase_if(columns, [&](std::size_t c) { return table_.isGuess(c) && !isOpen(c); });
    if (columns.empty() || table_.rows.empty()) return;
    const std::string lastLabel = table_.label(table_.rows.back());
    // A table often leaves the corner empty, where its two sums would meet.
    Indices filled = columns;
    if (filled.size() > 1 && table_.cell(table_.rows.back(), filled.back()).empty() &&
        suggestsASum(table_.heading(filled.back())))
      filled.pop_back();
    leaveOutSums({table_.rows, [&](std::size_t row) { return table_.label(row); },
                  [&](std::size_t row) {
                    Numbers numbers;
                    for (const std::size_t c : filled)
                      numbers.push_back(numberIn(table_.cell(row, c)));
                    return numbers;
                  },
                  [&](std::size_t row, bool /*isKept*/, const std::string& rest) {
                    table_.warn(row, quote(table_.label(row)) + ' ' + rest);
                  },
                  table_.heading(columns.back()), "teacher"});
    leaveOutSums({columns, [&](std::size_t c) { return table_.heading(c); },
                  [&](std::size_t c) { return column(c); },
                  [&](std::size_t c, bool isKept, const std::string& rest) {
                    if (isOpen(c))
                      table_.guess(c, isKept ? ColumnRole::kCohort : ColumnRole::kIgnore, rest);
                  },
                  lastLabel, "cohort"});
  }

  SheetTable& table_;
  Indices columns_;  // those that may still turn out to hold no lessons
};

}  // namespace

bool suggestsASum(const std::string& heading) {
  // The numbers must agree too, so a part of a word is enough.
  constexpr std::array kParts = {"total",  "totaal",  "gesamt", "summ", "somm", "celkem", "razem",
                                 "toplam", "yhteens", "sszes",  "того", "сего", "合计",   "合計",
                                 "总计",   "總計",    "합계",   "Σ",    "∑"};
  return hasOneOf(heading, {"sum", "suma", "soma", "all", "overall", "hours"}) ||
         std::ranges::any_of(kParts,
                             [&](const char* part) { return mentions(lowerCase(heading), part); });
}

bool isOnlyASum(const std::string& heading) { return isOneOf(heading, {"total", "totals", "sum"}); }

void leaveOutWhatIsNoLesson(SheetTable& table, const SheetTable::Indices& columns) {
  Extras(table, columns).run();
}

}  // namespace twosat::schedule
