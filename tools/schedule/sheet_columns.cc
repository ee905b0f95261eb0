#include "tools/schedule/sheet_columns.h"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "base/strings.h"

namespace twosat::schedule {
namespace {

constexpr std::array kColumnRoleNames = {"teacher", "cohort", "hours", "available", "ignore"};

}  // namespace

std::vector<ColumnUse> parseColumns(const std::string& text) {
  std::vector<ColumnUse> columns;
  std::vector<std::string> pieces = splitAt(text, ",");
  if (pieces.back().empty()) pieces.pop_back();
  for (const std::string& piece : pieces) {
    const std::size_t sign = piece.find('=');
    if (sign == std::string::npos && !columns.empty()) {
      columns.back().heading += ',' + piece;
      continue;
    }
    const auto* name =
        std::ranges::find(kColumnRoleNames, lowerCase(trimmed(piece.substr(0, sign))));
    if (sign == std::string::npos || name == kColumnRoleNames.end()) {
      throw std::invalid_argument("--columns: " + quote(piece) +
                                  " should be ROLE=HEADING, and the roles are " +
                                  listed({kColumnRoleNames.begin(), kColumnRoleNames.end()}));
    }
    columns.push_back(
        {static_cast<ColumnRole>(name - kColumnRoleNames.begin()), piece.substr(sign + 1)});
  }
  return columns;
}

std::string notationOf(const std::vector<ColumnUse>& columns) {
  constexpr std::size_t kMostShown = 500;
  std::string text;
  for (std::size_t i = 0; i < std::min(columns.size(), kMostShown); ++i) {
    text.append(i == 0 ? "" : ",")
        .append(kColumnRoleNames.at(static_cast<std::size_t>(columns[i].role)));
    text.append("=").append(printableLine(columns[i].heading));
  }
  return columns.size() <= kMostShown
             ? text
             : text + " and " + counted(columns.size() - kMostShown, "other");
}

}  // namespace twosat::schedule
