#include "tools/schedule/sheet_table.h"

#include <algorithm>

#include "base/strings.h"

namespace twosat::schedule {
namespace {

// Such as #N/A, #REF! or #WERT!, or LibreOffice's Err:502.
bool isSpreadsheetError(const std::string& text) {
  const auto isOutOfPlace = [](char c) { return c == ' ' || isSmallLetter(c); };
  return text.starts_with("Err:") || (text.size() > 1 && text[0] == '#' && !isDigit(text[1]) &&
                                      std::ranges::none_of(text, isOutOfPlace));
}

}  // namespace

SheetTable::SheetTable(const std::string& text, const std::string& fileName, bool relaxed)
    : sheet_(text, fileName), relaxed_(relaxed) {
  if (const std::optional<Diagnostic> fault = sheet_.whereNotUtf8()) throw FileError(*fault);
  // A title has one cell. So have the headings ",7A", whose first is empty.
  const auto isTitle = [&](std::size_t row) {
    const std::vector<std::size_t> columns = filled(row);
    return columns.empty() ||
           (columns.size() == 1 && (columns[0] == 0 || !isDigit(cell(row, columns[0])[0])));
  };
  while (headingRow_ < sheet_.rowCount() && isTitle(headingRow_)) ++headingRow_;
  if (headingRow_ == sheet_.rowCount())
    fail(0,
         "this is neither JSON nor a sheet. A sheet has commas, semicolons or tabs between its "
         "cells, as in: teacher,available,7A,7B");
  for (std::size_t row = headingRow_ + 1; row < sheet_.rowCount(); ++row) {
    if (!filled(row).empty()) rows.push_back(row);
  }
}

std::vector<std::size_t> SheetTable::filled(std::size_t row) const {
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < width(row); ++column) {
    if (!cell(row, column).empty()) columns.push_back(column);
  }
  return columns;
}

std::vector<Diagnostic> SheetTable::warningsOfTitles() const {
  for (std::size_t row = 0; row < headingRow_; ++row) {
    if (filled(row).empty()) continue;
    return {{sheet_.name(), sheet_.lineOf(row),
             "this text was skipped as a title; the headings are on line " +
                 std::to_string(sheet_.lineOf(headingRow_))}};
  }
  return {};
}

std::string SheetTable::nameIn(std::size_t row, std::size_t column) const {
  const std::string name = cell(row, column);
  if (name.find_first_not_of("-?") == std::string::npos)
    fail(row, column, "a name is missing. If cells were merged, repeat the name on each row");
  if (isSpreadsheetError(name))
    fail(row, column, quote(name) + " is a spreadsheet's error, not a name");
  return printableLine(name);
}

std::size_t SheetTable::hoursIn(std::size_t row, std::size_t column) const {
  try {
    return hoursInText(cell(row, column));
  } catch (const BadEntry& error) {
    fail(row, column, error.what());
  }
}

Source SheetTable::sourceOf(std::size_t row, std::size_t column) const {
  return {sheet_.lineOf(row), "cell " + std::to_string(column + 1)};
}

void SheetTable::fail(std::size_t row, const std::string& cause) const {
  throw FileError({sheet_.name(), sheet_.lineOf(row), cause});
}

void SheetTable::fail(std::size_t row, std::size_t column, const std::string& cause) const {
  fail(row, sourceOf(row, column).entry + ": " + cause);
}

void SheetTable::refuseUnlessRelaxed(std::size_t row, const std::string& cause) const {
  if (!relaxed_) fail(row, cause + ". If the sheet is right as it stands, add --relaxed");
}

}  // namespace twosat::schedule
