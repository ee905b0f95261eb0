#include "tools/grade/adjustment_sheet.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "base/strings.h"
#include "support/course/pattern.h"
#include "support/escape.h"
#include "text/unicode.h"

namespace twosat::grade {
namespace {

constexpr std::array<std::pair<const char*, std::string Naming::*>, 6> kNamingColumns = {
    {{"submission", &Naming::submission},
     {"name", &Naming::name},
     {"student", &Naming::name},
     {"id", &Naming::id},
     {"email", &Naming::email},
     {"email address", &Naming::email}}};
constexpr std::array kDecisionColumns = {"score",    "earned",    "penalty", "bonus",
                                         "deadline", "days_late", "note"};

// "Days late" is days_late, and "E-mail" is email.
std::string headingKey(const std::string& heading) {
  std::string key = caseless(heading);
  std::erase_if(key, [](char c) { return c == ' ' || c == '_' || c == '-'; });
  return key;
}

std::string Naming::*namingCellUnder(const std::string& heading) {
  for (const auto& [name, cell] : kNamingColumns) {
    if (headingKey(name) == headingKey(heading)) return cell;
  }
  return nullptr;
}

// A name that is copied from a web page may have no-break spaces.
std::string withPlainSpaces(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const std::string_view rest = skipBlanks(text);
    plain += rest.size() < text.size() ? ' ' : text[0];
    text = rest.size() < text.size() ? rest : text.substr(1);
  }
  return trimmed(plain);
}

// "93.5", "93,5", "+5" and "17/20" for a number out of 20. Percentages may have their sign.
double amountIn(const std::string& column, const std::string& text, double least, double most,
                bool isAPercentage) {
  static const support::Pattern pattern(
      R"(([-+]?)(?=[.,]?\d)(\d{0,9})(?:[.,](\d{1,30}))?(?: |\xC2\xA0|\xE2\x80\xAF)?(?:(%)|/ ?([\d.]+))?)");
  if (const auto parts = pattern.match(text); !parts.empty()) {
    const double number = std::stod(parts[1] + '0' + parts[2] + '.' + parts[3]);
    if (least <= number && number <= most && (isAPercentage || parts[4].empty()) &&
        (parts[5].empty() || parts[5] == kit::formatScore(most)))
      return number + 0.0;  // without the sign of -0
  }
  throw std::invalid_argument("the " + column + " must be a number from " +
                              kit::formatScore(least) + " to " + kit::formatScore(most) +
                              ", and not " + quote(text));
}

double numberUnder(const std::string& column, const std::string& text, const kit::Policy& policy,
                   KnownTimes& times) {
  if (column == "note") return 0;
  if (column == "deadline")
    return static_cast<double>(times.emplace(text, kit::parseDeadline(text)).first->second);
  if (column == "bonus") return amountIn(column, text, -check::kMaxScore, check::kMaxScore, false);
  if (column == "days_late") return std::ceil(amountIn(column, text, 0, kit::kMostLateDays, false));
  const auto mark = std::ranges::find(policy.marks, column, &kit::Share::name);
  return mark == policy.marks.end() ? amountIn(column, text, 0, check::kMaxScore, true)
                                    : amountIn("mark for " + column, text, 0, mark->size, false);
}

std::vector<std::string> cellsOf(const support::Sheet& sheet, std::size_t row) {
  std::vector<std::string> cells;
  for (std::size_t column = 0; column < sheet.columnCount(row); ++column)
    cells.push_back(support::withoutFormulaGuard(sheet.cell(row, column)));
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

// A misspelt heading must not cost a penalty or an extension in silence.
std::vector<std::string> headingsIn(const std::vector<std::string>& cells,
                                    const kit::Policy& policy) {
  std::vector<std::string> columns = {"submission", "name", "id", "email"};
  columns.insert(columns.end(), kDecisionColumns.begin(), kDecisionColumns.end());
  for (const kit::Share& mark : policy.marks) columns.push_back(mark.name);
  std::vector<std::string> headings;
  for (const std::string& cell : cells) {
    const auto column = std::ranges::find_if(columns, [&](const std::string& name) {
      return headingKey(name) == headingKey(cell) ||
             (namingCellUnder(cell) != nullptr && namingCellUnder(cell) == namingCellUnder(name));
    });
    if (!cell.empty() && column == columns.end())
      throw std::invalid_argument(quote(cell) + " is not a column of this file; there are " +
                                  listed(columns) + ". A mark must be in course.txt first");
    if (!cell.empty() && std::ranges::count(headings, *column) > 0)
      throw std::invalid_argument("there are two columns " + quote(cell));
    headings.push_back(cell.empty() ? "" : *column);
  }
  if (std::ranges::none_of(headings, namingCellUnder))
    throw std::invalid_argument("the column submission is missing; name, id or email would do too");
  return headings;
}

void fill(AdjustmentRow& row, const std::vector<std::string>& cells,
          const std::vector<std::string>& headings, const kit::Policy& policy, KnownTimes& times) {
  bool namesSomeone = false;
  for (std::size_t column = 0; column < cells.size(); ++column) {
    const std::string& cell = cells[column];
    const std::string heading = column < headings.size() ? headings[column] : "";
    if (cell.empty()) continue;
    if (heading.empty())
      throw std::invalid_argument(quote(cell) +
                                  " is in a column without a heading; a cell that holds the "
                                  "separator needs quotes");
    if (const auto part = namingCellUnder(heading)) {
      row.student.*part = withPlainSpaces(cell);
      namesSomeone = true;
    } else {
      row.cells[heading] = {printable(cell), numberUnder(heading, cell, policy, times)};
    }
  }
  if (!namesSomeone) throw std::invalid_argument("this row names no submission");
}

}  // namespace

bool isAColumnOfAdjustments(const std::string& name) {
  return namingCellUnder(name) != nullptr ||
         std::ranges::count(kDecisionColumns, headingKey(name), headingKey) > 0;
}

std::vector<AdjustmentRow> rowsOf(const support::Sheet& sheet, const kit::Policy& policy,
                                  KnownTimes& times) {
  // What stands above the headings is a title. Without any, the first row is blamed.
  std::size_t first = 0;
  while (first < sheet.rowCount() &&
         std::ranges::none_of(cellsOf(sheet, first), isAColumnOfAdjustments))
    ++first;
  std::vector<std::string> headings;
  std::vector<AdjustmentRow> rows;
  for (std::size_t row = first < sheet.rowCount() ? first : 0; row < sheet.rowCount(); ++row) {
    const std::vector<std::string> cells = cellsOf(sheet, row);
    if (cells.empty()) continue;
    try {
      if (headings.empty()) {
        headings = headingsIn(cells, policy);
      } else {
        fill(rows.emplace_back(AdjustmentRow{sheet.name(), sheet.lineOf(row)}), cells, headings,
             policy, times);
      }
    } catch (const std::invalid_argument& error) {
      throw FileError({sheet.name(), sheet.lineOf(row), error.what()});
    }
  }
  return rows;
}

std::string toMarkingSheet(const std::vector<Grade>& grades, const kit::Policy& policy) {
  std::vector<std::string> toFill;
  for (const kit::Share& mark : policy.marks) toFill.push_back(mark.name);
  if (policy.isAboutLateWork()) toFill.emplace_back("days_late");
  toFill.insert(toFill.end(), {"bonus", "note"});
  std::string csv = "submission,name,id";
  for (const std::string& column : toFill) csv += ',' + support::csvCell(column);
  for (const Grade& grade : grades)
    csv += '\n' + support::csvCell(grade.name) + ',' + support::csvCell(grade.student.name) + ',' +
           support::csvCell(grade.student.id) + std::string(toFill.size(), ',');
  return csv + '\n';
}

}  // namespace twosat::grade
