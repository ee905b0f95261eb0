// The values for pages/report.html.
#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <utility>

#include "base/strings.h"
#include "tools/grade/class_table.h"
#include "tools/grade/common_mistakes.h"
#include "tools/grade/listing.h"
#include "tools/grade/student_page.h"

namespace twosat::grade {
namespace {

using std::to_string;
using Grades = std::vector<Grade>;

// For pages/students.html.
support::Values withLinks(support::Values values, const Grades& grades,
                          const std::vector<std::size_t>& who) {
  constexpr std::size_t kShown = 6;
  support::ValueList first, rest;
  for (const std::size_t student : who)
    (first.size() < kShown ? first : rest).emplace_back(linkTo(grades[student]));
  values.insert({{"first", first},
                 {"rest", rest},
                 {"more", support::ifAny(rest.empty() ? "" : to_string(rest.size()))}});
  return values;
}

std::vector<double> sortedScores(const Grades& grades, std::optional<double> (Grade::*scoreOf)()
                                                           const = &Grade::finalScore) {
  std::vector<double> scores;
  for (const Grade& grade : grades) {
    if (const std::optional<double> score = (grade.*scoreOf)())
      scores.push_back(std::stod(kit::formatScore(*score)));
  }
  std::ranges::sort(scores);
  return scores;
}

std::string summary(const Grades& grades) {
  const std::vector<double> scores = sortedScores(grades);
  std::string text = counted(scores.size(), "submission") + " graded";
  if (scores.size() < grades.size())
    text += ", " + std::to_string(grades.size() - scores.size()) + " not";
  if (scores.empty()) return text + '.';
  const double mean =
      std::accumulate(scores.begin(), scores.end(), 0.0) / static_cast<double>(scores.size());
  const double median = (scores[(scores.size() - 1) / 2] + scores[scores.size() / 2]) / 2;
  return text + ". Mean " + kit::formatScore(mean) + ", median " + kit::formatScore(median) + '.';
}

// The class may have been graded on several machines.
std::string isolation(const Grades& grades) {
  std::set<std::string> seen = {""};
  std::string text;
  for (const Grade& grade : grades) {
    if (seen.insert(grade.isolation).second)
      text += (text.empty() ? "" : " For other submissions: ") + grade.isolation;
  }
  return text;
}

support::ValueList distribution(const std::vector<double>& scores) {
  std::array<std::size_t, 11> counts{};
  for (const double score : scores)
    ++counts.at(static_cast<std::size_t>(std::min(score, 100.0) / 10));
  const std::string top = !scores.empty() && scores.back() > 100 ? "100+" : "100";
  const std::size_t most = std::max<std::size_t>(1, std::ranges::max(counts));
  support::ValueList bins;
  for (std::size_t bin = counts.size(); bin-- > 0;) {
    bins.emplace_back(support::Values{
        {"range", bin == 10 ? top : to_string(10 * bin) + "–" + to_string(10 * bin + 9)},
        {"count", to_string(counts.at(bin))},
        {"percent", to_string(100 * counts.at(bin) / most)}});
  }
  return bins;
}

support::ValueList mistakes(const Grades& grades) {
  support::ValueList rows;
  for (const auto& [title, students, example] : commonMistakes(grades)) {
    const int perMille = example == nullptr ? 0 : example->failuresPerMille;
    rows.emplace_back(
        withLinks({{"title", title},
                   {"percent", support::ifAny(perMille > 0 ? to_string((perMille + 9) / 10) : "")},
                   {"isShared", students.size() > 1},
                   {"count", to_string(students.size())}},
                  grades, students));
  }
  return rows;
}

support::ValueList passesOfEachCase(const Grades& grades) {
  std::vector<std::string> names;
  std::map<std::string, std::array<std::size_t, 3>> passes;
  for (const Grade& grade : grades) {
    for (const CaseGrade& result : grade.cases) {
      if (!passes.contains(result.name)) names.push_back(result.name);
      for (const std::size_t stage : {0, 1, 2})
        passes[result.name].at(stage) += result.stages.at(stage).ok ? 1 : 0;
    }
  }
  support::ValueList rows;
  for (const std::string& name : names) {
    const auto [first, second, third] = passes[name];
    rows.emplace_back(support::Values{
        {"case", name},
        {"passed", support::ValueList{to_string(first), to_string(second), to_string(third)}}});
  }
  return rows;
}

// What the instructor must see before releasing any grade.
support::ValueList attentionTo(const Grades& grades) {
  std::map<std::pair<bool, std::string>, std::vector<std::size_t>>
      remarks;  // those without a score first
  for (std::size_t i = 0; i < grades.size(); ++i) {
    const Grade& grade = grades[i];
    std::vector<std::string> all = grade.remarks();
    if (!grade.finalScore()) remarks[{false, grade.whyNoScore()}].push_back(i);
    all.push_back(grade.sentenceOnRules());
    if (grade.missedTheDeadline())
      all.emplace_back(
          "Nothing that was committed in time earns points, but there are later commits.");
    for (const std::string& remark : all) {
      if (!remark.empty()) remarks[{true, remark}].push_back(i);
    }
  }
  support::ValueList rows;
  for (const auto& [remark, who] : remarks)
    rows.emplace_back(withLinks({{"remark", remark.second}}, grades, who));
  return rows;
}

support::Value sideOf(const std::string& author, const SimilarPair::Excerpt& excerpt) {
  constexpr std::size_t kMostLines = 60;
  support::Values side = listingOf(excerpt.text, excerpt.firstLine, kMostLines);
  side.insert({{"author", author},
               {"place", printableLine(excerpt.file) + ':' + to_string(excerpt.firstLine)}});
  return side;
}

support::Value similarityOf(const Similarities& found, const Grades& grades) {
  support::ValueList closest;
  for (const SimilarPair& pair : found.pairs) {
    if (pair.passages.empty()) continue;
    support::ValueList passages;
    for (const auto& [first, second] : pair.passages)
      passages.emplace_back(support::Values{
          {"sides", support::ValueList{sideOf(pair.first, first), sideOf(pair.second, second)}}});
    closest.emplace_back(support::Values{{"one", pair.first},
                                         {"other", pair.second},
                                         {"percent", to_string(pair.percent)},
                                         {"passages", passages}});
  }
  std::vector<std::size_t> tooShort;
  for (std::size_t i = 0; i < grades.size(); ++i) {
    if (std::ranges::count(found.tooShort, grades[i].name) > 0) tooShort.push_back(i);
  }
  return support::Values{
      {"hasPairs", !found.pairs.empty()},
      {"pairs", closest},
      {"tooShort", tooShort.empty() ? support::Value(false) : withLinks({}, grades, tooShort)}};
}

}  // namespace

support::Files toReport(const Grades& grades, const std::optional<Similarities>& similarities) {
  const std::string title = grades.empty() ? "" : grades[0].policy.title;
  const std::string heading = title.empty() ? "2-SAT grades" : title + ": grades";
  // Until the marks are in, the final scores say little about the class.
  const bool isBeingMarked = std::ranges::count(grades, Obstacle::kMarks, &Grade::obstacle) > 0;
  const support::ValueList attention = attentionTo(grades);
  const support::ValueList cases = passesOfEachCase(grades);
  support::Values values = tableOf(grades);
  values.insert(
      {{"heading", heading},
       {"hasScript", true},
       {"summary", summary(grades)},
       {"isolation", isolation(grades)},
       {"needsAttention", !attention.empty()},
       {"attention", attention},
       {"binsHeading", isBeingMarked ? "Earned in the tests" : "Scores"},
       {"bins",
        distribution(sortedScores(grades, isBeingMarked ? &Grade::earned : &Grade::finalScore))},
       {"hasCases", !cases.empty()},
       {"cases", cases},
       {"mistakes", mistakes(grades)},
       {"similarity", similarities ? similarityOf(*similarities, grades) : support::Value(false)}});
  support::Files pages = {
      {"report.html", support::render("tools/grade/pages/report.html", values)}};
  for (std::size_t i = 0; i < grades.size(); ++i)
    pages[pathOfStudentPage(grades[i])] = toStudentPage(grades, i, heading);
  return pages;
}

}  // namespace twosat::grade
