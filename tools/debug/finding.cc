#include "tools/debug/finding.h"

#include <algorithm>
#include <cstddef>
#include <nlohmann/json.hpp>
#include <sstream>

#include "base/strings.h"
#include "check/check.h"
#include "support/escape.h"
#include "support/table.h"

namespace twosat::debug {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::array<std::pair<const char*, std::string Finding::*>, 9> kTexts = {
    {{"mistake", &Finding::mistake},
     {"message", &Finding::message},
     {"formula", &Finding::formula},
     {"file", &Finding::file},
     {"written", &Finding::written},
     {"right", &Finding::right},
     {"program", &Finding::program},
     {"build", &Finding::build},
     {"symptom", &Finding::symptom}}};

constexpr int kMostRows = 24;

// The formula and the two files, side by side.
std::string example(const Finding& finding) {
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
    for (std::size_t row = 0; row <= kMostRows && std::getline(lines, line); ++row) {
      if (row == rows.size()) rows.emplace_back(columns.size());
      rows[row][column] = "  " + (row == kMostRows ? "..." : printableLine(line, 40));
    }
  }
  std::ostringstream text;
  support::writeTable(text, rows);
  return text.str();
}

std::string runCommand(const Finding& finding, const std::string& file) {
  return (finding.build.empty() ? "" : finding.build + '\n') +
         (finding.program.empty() ? "./project3" : finding.program) + ' ' + file + '\n';
}

std::string commandsOfAStudent(const Finding& finding, bool hasSelfCheck) {
  return hasSelfCheck ? "python3 check.py formula.txt\n" : runCommand(finding, "formula.txt");
}

// Runs the program on the formula, and says what is wrong with its files.
std::string commandsFromHere(const Finding& finding, const std::string& file,
                             const std::filesystem::path& folder) {
  const std::string fromThere =
      support::shellWord(std::filesystem::proximate(file, folder).native());
  std::string commands = runCommand(finding, fromThere) + "twosat check " + fromThere + '\n';
  if (fromThere == file) return commands;
  const std::string place = (folder.is_absolute() ? folder : "." / folder).native();
  return "(cd " + support::shellWord(place) + '\n' + commands.substr(0, commands.size() - 1) +
         ")\n";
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
    if (!finding.parts.empty()) item["parts"] = finding.parts;
    if (!finding.possibleCauses.empty()) item["possible_causes"] = finding.possibleCauses;
    if (!finding.linesFound.empty()) item["lines_found"] = finding.linesFound;
    if (finding.line != 0) item["line"] = finding.line;
    if (finding.failuresPerMille != 0) item["failures_per_mille"] = finding.failuresPerMille;
  }
  return Json{{"findings", list}}.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::vector<Finding> findingsFrom(const std::string& json) {
  std::vector<Finding> findings;
  for (const Json& item : Json::parse(json).value("findings", Json::array())) {
    Finding& finding = findings.emplace_back();
    finding.part = item.value("part", 0);
    finding.parts = item.value("parts", support::Files());
    finding.possibleCauses = item.value("possible_causes", std::vector<std::string>());
    finding.linesFound = item.value("lines_found", std::vector<std::string>());
    finding.line = item.value("line", 0);
    finding.failuresPerMille = item.value("failures_per_mille", 0);
    for (const auto& [key, member] : kTexts) finding.*member = item.value(key, "");
  }
  return findings;
}

std::string toText(const Finding& finding, const Saved& saved,
                   const std::filesystem::path& folder) {
  if (saved.formula.empty()) return toTextForAStudent(finding, false);
  const bool fits =
      !finding.right.empty() || std::ranges::count(finding.formula, '\n') <= kMostRows;
  return printable(finding.message) + '\n' + (fits ? '\n' + example(finding) : "") +
         "\nThe formula is in " + saved.formula + ". To run your program on it:\n\n" +
         commandsFromHere(finding, saved.formula, folder) +
         (saved.page.empty()
              ? ""
              : "\nTo see the fault on the graph, open " + saved.page + " in a browser.\n");
}

std::string toTextForAStudent(const Finding& finding, bool hasSelfCheck) {
  std::string text = printable(finding.message) + '\n';
  if (finding.formula.empty()) return text;
  if (!finding.right.empty()) text += '\n' + example(finding);
  constexpr std::ptrdiff_t kMostLines = 300;
  if (std::ranges::count(finding.formula, '\n') > kMostLines)
    return text + "\nThe formula is too long to show here.\n";
  return text + "\nSave these lines as formula.txt:\n\n" + finding.formula + "\nThen run:\n\n" +
         commandsOfAStudent(finding, hasSelfCheck);
}

support::Values valuesOf(const Finding& finding, bool hasSelfCheck) {
  return {{"title", finding.title()},
          {"message", finding.message},
          {"part", std::to_string(finding.part)},
          {"formula", support::ifAny(finding.formula)},
          {"encodedFormula", support::percentEncoded(finding.formula)},
          {"commands", commandsOfAStudent(finding, hasSelfCheck)},
          {"written", finding.written},
          {"right", support::ifAny(finding.right)},
          {"hasKit", hasSelfCheck}};
}

}  // namespace twosat::debug
