#include "tools/grade/adjustments.h"

#include <algorithm>
#include <array>
#include <map>
#include <stdexcept>
#include <utility>

#include "base/strings.h"
#include "support/course/checksum.h"
#include "support/course/nearest.h"
#include "support/course/pattern.h"
#include "support/course/sheet.h"
#include "support/escape.h"
#include "support/files.h"
#include "text/unicode.h"

namespace twosat::grade {
namespace {

constexpr std::array kHeadings = {"submission", "score", "penalty", "deadline", "note"};

// "93.5", "93,5" or "10 %".
double percentageIn(const std::string& heading, const std::string& text) {
  static const support::Pattern pattern(
      R"((\d{0,9})(?:[.,](\d{1,30}))?(?: |\xC2\xA0|\xE2\x80\xAF)?%?)");
  if (const auto parts = pattern.match(text);
      !parts.empty() && std::ranges::any_of(text, isDigit)) {
    if (const double number = std::stod('0' + parts[1] + '.' + parts[2]); number <= 100)
      return number;
  }
  throw std::invalid_argument("the " + heading + " must be a number from 0 to 100, and not " +
                              quote(text));
}

std::vector<std::string> cellsOf(const support::Sheet& sheet, std::size_t row) {
  std::vector<std::string> cells;
  for (std::size_t column = 0; column < sheet.columnCount(row); ++column)
    cells.push_back(support::withoutFormulaGuard(sheet.cell(row, column)));
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

// A misspelt heading must not cost a penalty or an extension in silence.
std::vector<std::string> headingsIn(const std::vector<std::string>& cells) {
  std::vector<std::string> headings;
  for (const std::string& cell : cells) {
    const std::string heading = lowerCase(cell);
    if (!heading.empty() && std::ranges::count(kHeadings, heading) == 0)
      throw std::invalid_argument(quote(cell) + " is not a column of this file; there are " +
                                  listed({kHeadings.begin(), kHeadings.end()}));
    if (!heading.empty() && std::ranges::count(headings, heading) > 0)
      throw std::invalid_argument("there are two columns " + quote(cell));
    headings.push_back(heading);
  }
  if (std::ranges::count(headings, "submission") == 0)
    throw std::invalid_argument("the column submission is missing");
  return headings;
}

std::pair<std::string, Adjustment> rowIn(const std::vector<std::string>& cells,
                                         const std::vector<std::string>& headings,
                                         std::map<std::string, std::time_t>& times) {
  std::string name;
  Adjustment adjustment;
  for (std::size_t column = 0; column < cells.size(); ++column) {
    const std::string& cell = cells[column];
    const std::string heading = column < headings.size() ? headings[column] : "";
    if (cell.empty()) continue;
    if (heading.empty())
      throw std::invalid_argument(quote(cell) +
                                  " is in a column without a heading; a cell that holds the "
                                  "separator needs quotes");
    if (heading == "submission") name = cell;
    if (heading == "score") adjustment.score = percentageIn(heading, cell);
    if (heading == "penalty") adjustment.penalty = percentageIn(heading, cell);
    if (heading == "deadline")
      adjustment.deadline = times.emplace(cell, kit::parseDeadline(cell)).first->second;
    if (heading == "note") adjustment.note = printable(cell);
  }
  if (name.empty()) throw std::invalid_argument("this row names no submission");
  return {name, adjustment};
}

void refuseLookalikes(const std::filesystem::path& folder) {
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.is_regular_file() &&
        lowerCase(entry.path().filename().native()).starts_with("adjustments."))
      throw FileError({entry.path(), 0, "to be read, this must be saved as adjustments.csv"});
  }
}

}  // namespace

Adjustments::Adjustments(const std::filesystem::path& folder,
                         std::map<std::string, std::time_t>& times)
    : file_(folder / kAdjustmentsFile) {
  if (!exists(file_)) {
    refuseLookalikes(folder);
    return;
  }
  const std::string bytes = support::readAll(file_);
  if (bytes.empty()) return;
  checksum_ = support::checksumOf(bytes);
  const support::Sheet sheet(bytes, file_);
  warning_ = sheet.whereNotUtf8();
  std::vector<std::string> headings;
  for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
    const std::vector<std::string> cells = cellsOf(sheet, row);
    if (cells.empty()) continue;
    try {
      if (headings.empty()) {
        headings = headingsIn(cells);
      } else {
        auto [name, adjustment] = rowIn(cells, headings, times);
        rows_.push_back({std::move(name), sheet.lineOf(row), std::move(adjustment)});
      }
    } catch (const std::invalid_argument& error) {
      throw FileError({file_, sheet.lineOf(row), error.what()});
    }
  }
}

std::map<std::string, Adjustment> Adjustments::of(const std::vector<std::string>& names) const {
  std::multimap<std::string, std::string> byLooseName;
  for (const std::string& name : names) byLooseName.emplace(caseless(name), name);
  std::map<std::string, Adjustment> adjustments;
  std::map<std::string, std::size_t> lineOf;
  for (const Row& row : rows_) {
    const bool isExact = std::ranges::count(names, row.name) > 0;
    const std::string loose = caseless(row.name);
    if (!isExact && byLooseName.count(loose) != 1) {
      std::vector<std::string> nearest = support::nearestTo(row.name.substr(0, 200), names);
      for (std::string& name : nearest) name.insert(0, "'") += '\'';
      throw FileError({file_, row.line,
                       "no submission is named " + quote(row.name) +
                           "; the nearest names in class.csv are " + listed(nearest)});
    }
    const std::string& name = isExact ? row.name : byLooseName.find(loose)->second;
    if (const auto [first, isNew] = lineOf.emplace(name, row.line); !isNew)
      throw FileError({file_, row.line,
                       quote(row.name) + " is on line " + std::to_string(first->second) +
                           " too; put all of a student's adjustments into one row"});
    adjustments[name] = row.adjustment;
  }
  return adjustments;
}

}  // namespace twosat::grade
