#include <nlohmann/json.hpp>
#include <sstream>

#include "base/text.h"
#include "check/check.h"
#include "support/table.h"
#include "tools/grade/finding.h"

namespace twosat::grade {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::array<std::pair<const char*, std::string Finding::*>, 6> kTexts = {
    {{"mistake", &Finding::mistake},
     {"message", &Finding::message},
     {"formula", &Finding::formula},
     {"file", &Finding::file},
     {"written", &Finding::written},
     {"right", &Finding::right}}};

// The formula and the two files, side by side.
std::string example(const Finding& finding) {
  constexpr std::size_t kMostLines = 24;
  std::vector<std::string> columns = {"formula\n" + finding.formula};
  if (!finding.right.empty()) {
    const std::string part = "part " + std::to_string(finding.part) + '\n';
    columns.insert(columns.end(),
                   {"your " + part + finding.written, "a right " + part + finding.right});
  }
  std::vector<support::Row> rows;
  for (std::size_t column = 0; column < columns.size(); ++column) {
    std::istringstream lines(columns[column]);
    std::string line;
    for (std::size_t row = 0; row <= kMostLines && std::getline(lines, line); ++row) {
      if (row == rows.size()) rows.emplace_back(columns.size());
      rows[row][column] = "  " + (row == kMostLines ? "..." : printableLine(line, 40));
    }
  }
  std::ostringstream text;
  support::writeTable(text, rows);
  return text.str();
}

}  // namespace

std::string Finding::title() const {
  if (!mistake.empty()) return mistake;
  return part == 0 ? "a fault outside the three stages"
                   : "a fault in part " + std::to_string(part) + " (" +
                         check::kPartNames.at(part - 1) + ')';
}

std::string toJson(const std::vector<Finding>& findings) {
  Json list = Json::array();
  for (const Finding& finding : findings) {
    Json& item = list.emplace_back();
    if (finding.part != 0) item["part"] = finding.part;
    for (const auto& [key, member] : kTexts) {
      if (!(finding.*member).empty()) item[key] = finding.*member;
    }
    if (finding.line != 0) item["line"] = finding.line;
  }
  return Json{{"findings", list}}.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::vector<Finding> findingsFrom(const std::string& json) {
  std::vector<Finding> findings;
  for (const Json& item : Json::parse(json).value("findings", Json::array())) {
    Finding& finding = findings.emplace_back();
    finding.part = item.value("part", 0);
    finding.line = item.value("line", 0);
    for (const auto& [key, member] : kTexts) finding.*member = item.value(key, "");
  }
  return findings;
}

std::string toText(const Finding& finding, const std::string& savedAs) {
  std::string text = printable(finding.message) + '\n';
  if (finding.formula.empty()) return text;
  text += '\n' + example(finding) + '\n';
  if (!savedAs.empty()) text += "The formula is in " + savedAs + ".\n";
  if (finding.right.empty()) return text;
  return text + (savedAs.empty() ? "Save the formula as formula.txt. " : "") +
         "To see the right steps: twosat explain " + (savedAs.empty() ? "formula.txt" : savedAs) +
         " --html lesson.html\n";
}

}  // namespace twosat::grade
