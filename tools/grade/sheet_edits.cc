#include "tools/grade/sheet_edits.h"

#include <algorithm>
#include <optional>

#include "base/strings.h"
#include "support/course/sheet.h"
#include "support/escape.h"
#include "support/files.h"
#include "support/number.h"

namespace twosat::grade {
namespace {

struct SheetRow {
  std::size_t line = 0;
  std::map<std::string, std::string> cells;  // by heading
};

std::multimap<std::string, SheetRow> rowsByName(const support::Sheet& sheet,
                                                const std::string& key) {
  std::multimap<std::string, SheetRow> rows;
  for (std::size_t index = 1; index < sheet.rowCount(); ++index) {
    SheetRow row{sheet.lineOf(index), {}};
    for (std::size_t column = 0; column < sheet.columnCount(index); ++column) {
      if (const std::string cell = sheet.cell(index, column); !cell.empty())
        row.cells[sheet.cell(0, column)] += support::withoutFormulaGuard(cell);
    }
    if (!row.cells.empty()) rows.emplace(row.cells[key], row);
  }
  return rows;
}

std::optional<double> decimalIn(std::string text) {
  std::ranges::replace(text, ',', '.');
  return support::numberIn<double>(text);
}

bool saysTheSame(const std::string& a, const std::string& b) {
  return a == b || (decimalIn(a) && decimalIn(a) == decimalIn(b));
}

[[noreturn]] void refuseEdit(const std::filesystem::path& file, std::size_t line,
                             const std::string& edit) {
  throw FileError({file, line,
                   "this file was edited: " + edit +
                       ". It is written afresh on each run, and never read. Put your decisions "
                       "into adjustments.csv beside it, with columns such as submission, score, "
                       "penalty and note. Then move or delete this file"});
}

}  // namespace

void requireSameCells(const std::filesystem::path& file, const std::string& written, Cells cells) {
  if (!exists(file)) return;
  const std::string bytes = support::readAll(file);
  if (bytes == written || bytes.empty()) return;
  const support::Sheet ours(written, file);
  auto unmatched = rowsByName(ours, ours.cell(0, 0));
  for (auto& [name, row] : rowsByName({bytes, file}, ours.cell(0, 0))) {
    if (!unmatched.contains(name)) {
      if (cells == Cells::kScores) continue;
      refuseEdit(file, row.line,
                 name.empty() ? "this row has nothing under the heading " + quote(ours.cell(0, 0))
                              : "it has a new row for " + quote(name));
    }
    auto original = unmatched.extract(unmatched.lower_bound(name));  // the first of that name
    auto& before = original.mapped().cells;
    for (const auto& [heading, cell] : before) row.cells.try_emplace(heading);
    for (const auto& [heading, cell] : row.cells) {
      if ((cells == Cells::kAll || heading == "score") && !saysTheSame(cell, before[heading]))
        refuseEdit(file, row.line,
                   "the column " + quote(heading) + " of " + quote(name) + " now has " +
                       quote(cell) + " in place of " + quote(before[heading]));
    }
  }
  if (!unmatched.empty() && cells == Cells::kAll)
    refuseEdit(file, 0, "the row of " + quote(unmatched.begin()->first) + " is gone");
}

std::map<std::string, double> scoresIn(const std::string& csv) {
  std::map<std::string, double> scores;
  if (csv.empty()) return scores;
  for (auto& [name, row] : rowsByName({csv, "class.csv"}, "submission")) {
    if (const std::optional<double> score = decimalIn(row.cells["score"])) scores[name] = *score;
  }
  return scores;
}

}  // namespace twosat::grade
