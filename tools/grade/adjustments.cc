#include "tools/grade/adjustments.h"

#include <algorithm>
#include <array>
#include <set>
#include <stdexcept>
#include <utility>

#include "base/strings.h"
#include "support/course/checksum.h"
#include "support/files.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;
using RowsOfAPerson = std::vector<const AdjustmentRow*>;

// A workbook beside the file that was saved from it is harmless. Alone, it would be missed.
std::set<fs::path> adjustmentFilesIn(const fs::path& folder) {
  constexpr std::array kOtherEndings = {".xlsx", ".xls", ".ods", ".numbers", ".tsv", ".txt", ""};
  std::set<fs::path> sheets, others;
  for (const auto& entry : fs::directory_iterator(folder)) {
    const fs::path name = lowerCase(entry.path().filename().native());
    if (!entry.is_regular_file() || !name.native().starts_with("adjustments")) continue;
    if (isFileOfAdjustments(name)) sheets.insert(entry);
    if (std::ranges::count(kOtherEndings, name.extension().native()) > 0) others.insert(entry);
  }
  for (const fs::path& other : others) {
    if (std::ranges::none_of(sheets,
                             [&](const fs::path& sheet) { return sheet.stem() == other.stem(); }))
      throw FileError(
          {other, 0, "to be read, this must be saved as CSV, with a name that ends in .csv"});
  }
  return sheets;
}

void requireAgreement(const AdjustmentRow& row, const AdjustmentRow& earlier,
                      const std::string& who) {
  if (row.file == earlier.file)
    throw FileError({row.file, row.line,
                     quote(who) + " is on line " + std::to_string(earlier.line) +
                         " too; put all of a student's adjustments into one row"});
  for (const auto& [column, cell] : row.cells) {
    const auto other = earlier.cells.find(column);
    if (other != earlier.cells.end() && other->second.number != cell.number)
      throw FileError({row.file, row.line,
                       "the column " + quote(column) + " of " + quote(who) + " has " +
                           quote(cell.text) + " here, but " + quote(other->second.text) + " at " +
                           printableLine(earlier.file) + ':' + std::to_string(earlier.line) +
                           "; empty one of the two cells"});
  }
}

void adopt(const AdjustmentRow& row, Adjustment& adjustment) {
  if (!row.student.email.empty()) adjustment.email = row.student.email;
  for (const auto& [column, cell] : row.cells) {
    if (column == "score") {
      adjustment.score = cell.number;
    } else if (column == "earned") {
      adjustment.earned = cell.number;
    } else if (column == "penalty") {
      adjustment.penalty = cell.number;
    } else if (column == "bonus") {
      adjustment.bonus = cell.number;
    } else if (column == "deadline") {
      adjustment.deadline = static_cast<std::time_t>(cell.number);
    } else if (column == "days_late") {
      adjustment.daysLate = static_cast<int>(cell.number);
    } else if (column != "note") {
      adjustment.marks[column] = cell.number;
    } else if (!mentions('\n' + adjustment.note + '\n', '\n' + cell.text + '\n')) {
      adjustment.note += (adjustment.note.empty() ? "" : "\n") + cell.text;
    }
  }
}

}  // namespace

bool isFileOfAdjustments(const std::string& name) {
  return lowerCase(name).starts_with("adjustments") && lowerCase(name).ends_with(".csv");
}

Adjustments::Adjustments(const fs::path& folder, const kit::Policy& policy, KnownTimes& times) {
  for (const fs::path& file : adjustmentFilesIn(folder)) {
    const std::string bytes = support::readAll(file);
    if (bytes.empty()) continue;
    checksums_[printableLine(file.filename().native())] = support::checksumOf(bytes);
    const support::Sheet sheet(bytes, file);
    if (const auto warning = sheet.whereNotUtf8()) warnings_.push_back(*warning);
    for (AdjustmentRow& row : rowsOf(sheet, policy, times)) rows_.push_back(std::move(row));
  }
}

std::vector<AdjustedPerson> Adjustments::of(const People& people) const {
  std::map<std::pair<bool, std::string>, std::pair<Person, RowsOfAPerson>> rowsByPerson;
  for (const AdjustmentRow& row : rows_) {
    // A marker's copy of the sheet has rows that are left to others. A row that gives only a
    // submission's address is for the gradebook.
    if (row.cells.empty() && (row.student.submission.empty() || row.student.email.empty()))
      continue;
    try {
      const Person person =
          people.find(row.student, row.cells.contains("score") || row.cells.contains("earned"));
      if (row.cells.empty() && person.submission.empty()) continue;
      RowsOfAPerson& rows =
          rowsByPerson
              .try_emplace({person.submission.empty(), person.label()}, person, RowsOfAPerson())
              .first->second.second;
      for (const AdjustmentRow* earlier : rows) requireAgreement(row, *earlier, person.label());
      rows.push_back(&row);
    } catch (const std::invalid_argument& error) {
      throw FileError({row.file, row.line, error.what()});
    }
  }
  std::vector<AdjustedPerson> adjusted;
  for (const auto& [key, found] : rowsByPerson) {
    adjusted.push_back({found.first, {}});
    for (const AdjustmentRow* row : found.second) adopt(*row, adjusted.back().adjustment);
  }
  return adjusted;
}

}  // namespace twosat::grade
