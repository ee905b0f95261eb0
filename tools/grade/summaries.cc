#include "tools/grade/summaries.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "base/text.h"
#include "support/files.h"
#include "tools/grade/sheet_edits.h"

namespace twosat::grade {
namespace {

constexpr const char* kClassCsv = "class.csv";
constexpr const char* kGradesCsv = "grades.csv";

std::vector<Grade> gradesNamed(const std::vector<std::string>& names,
                               const std::vector<Grade>& everyone) {
  std::vector<Grade> grades;
  for (const std::string& name : names) {
    if (const auto found = std::ranges::find(everyone, name, &Grade::name); found != everyone.end())
      grades.push_back(*found);
  }
  return grades;
}

}  // namespace

Summaries::Summaries(std::filesystem::path folder) : folder_(std::move(folder)) {
  const std::filesystem::path file = folder_ / kLastRunFile;
  if (!exists(file)) {
    if (exists(folder_ / kClassCsv)) sheets_[kClassCsv] = support::readAll(folder_ / kClassCsv);
    return;
  }
  try {
    const auto json = nlohmann::ordered_json::parse(support::readAll(file));
    lastRun_ = {json.at("names"), json.at("isolation"), json.at("similarity_html"),
                json.at("other_rules")};
    sheets_ = json.at("sheets");
  } catch (const nlohmann::ordered_json::exception&) {
    throw FileError({file, 0, "this is damaged; delete it, because no grade depends on it"});
  }
}

void Summaries::requireUnedited(const std::vector<Grade>& stored) const {
  if (!lastRun_) return requireSameCells(folder_ / kClassCsv, toCsv(stored), Cells::kScores);
  // Other changes to grades.csv live on in grades.previous.csv.
  for (const auto& [name, text] : sheets_)
    requireSameCells(folder_ / name, text, name == kClassCsv ? Cells::kAll : Cells::kScores);
}

std::vector<LoweredScore> Summaries::loweredAmong(const std::vector<Grade>& everyone) const {
  if (!sheets_.contains(kClassCsv)) return {};
  const std::map<std::string, double> before = scoresIn(sheets_.at(kClassCsv));
  std::vector<LoweredScore> lowered;
  for (const Grade& grade : everyone) {
    const std::optional<double> score = grade.finalScore();
    const auto old = before.find(grade.name);
    if (score && old != before.end() && std::stod(kit::formatScore(*score)) < old->second)
      lowered.push_back({grade.name, old->second, *score});
  }
  return lowered;
}

void Summaries::write(std::vector<Grade> everyone, const RunFacts& facts,
                      const std::optional<std::vector<Grade>>& run) const {
  support::Files sheets;
  if (!facts.names.empty())
    sheets[kGradesCsv] = toCsv(run ? *run : gradesNamed(facts.names, everyone));
  if (sheets.contains(kGradesCsv) && exists(folder_ / kGradesCsv)) {
    const std::string found = support::readAll(folder_ / kGradesCsv);
    if (run || !sheets_.contains(kGradesCsv) || found != sheets_.at(kGradesCsv))
      support::writeFile(folder_ / "grades.previous.csv", found);
  }
  for (Grade& grade : everyone) {
    if (facts.otherRules.contains(grade.name)) grade.otherRules = facts.otherRules.at(grade.name);
    if (grade.finalScore() || exists(folder_ / grade.name))
      support::writeFiles(folder_ / grade.name, {{"feedback.html", toFeedback(grade)}});
  }
  sheets[kClassCsv] = toCsv(everyone);
  support::writeFiles(folder_, sheets);
  const nlohmann::ordered_json json = {{"names", facts.names},
                                       {"isolation", facts.isolation},
                                       {"similarity_html", facts.similarityHtml},
                                       {"other_rules", facts.otherRules},
                                       {"sheets", sheets}};
  support::writeFile(
      folder_ / kLastRunFile,
      json.dump(2, ' ', false, nlohmann::ordered_json::error_handler_t::replace) + '\n');
  support::writeFile(folder_ / "report.html",
                     toReport(everyone, facts.isolation, facts.similarityHtml));
}

}  // namespace twosat::grade
