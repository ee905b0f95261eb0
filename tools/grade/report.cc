// The values for pages/report.html.
#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "base/strings.h"
#include "tools/grade/common_mistakes.h"
#include "tools/grade/page_values.h"

namespace twosat::grade {
namespace {

using std::to_string;
using Grades = std::vector<Grade>;

std::string shownName(const Grade& grade) {
  const submission::Student& student = grade.student;
  return student.name.empty() || student.name == student.id
             ? grade.name
             : student.name + " (" + student.id + ')';
}

// For pages/students.html.
support::Values withLinks(support::Values values, const Grades& grades,
                          const std::vector<std::size_t>& who) {
  constexpr std::size_t kShown = 6;
  support::ValueList links;
  for (std::size_t i = 0; i < std::min(who.size(), kShown); ++i) {
    links.emplace_back(support::Values{
        {"number", to_string(who[i])}, {"name", shownName(grades[who[i]])}, {"isFirst", i == 0}});
  }
  values.insert(
      {{"links", links},
       {"more", support::ifAny(who.size() > kShown ? to_string(who.size() - kShown) : "")}});
  return values;
}

std::vector<double> sortedScores(const Grades& grades) {
  std::vector<double> scores;
  for (const Grade& grade : grades) {
    if (const std::optional<double> score = grade.finalScore())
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

support::ValueList distribution(const Grades& grades) {
  std::array<std::size_t, 11> counts{};
  for (const double score : sortedScores(grades)) ++counts.at(static_cast<std::size_t>(score / 10));
  const std::size_t most = std::max<std::size_t>(1, std::ranges::max(counts));
  support::ValueList bins;
  for (std::size_t bin = counts.size(); bin-- > 0;) {
    bins.emplace_back(support::Values{
        {"range", bin == 10 ? "100" : to_string(10 * bin) + "–" + to_string(10 * bin + 9)},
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

// A table for each set of cases that the class was graded on.
support::ValueList tablesOf(const Grades& grades, const support::ValueList& students) {
  std::map<std::vector<std::string>, support::ValueList> rowsByCases;
  for (std::size_t i = 0; i < grades.size(); ++i) {
    std::vector<std::string> names;
    for (const CaseGrade& result : grades[i].cases) names.push_back(result.name);
    if (!names.empty()) rowsByCases[names].push_back(students[i]);
  }
  support::ValueList tables;
  for (const auto& [names, rows] : rowsByCases) {
    tables.emplace_back(support::Values{
        {"caseNames", support::ValueList(names.begin(), names.end())}, {"rows", rows}});
  }
  return tables;
}

// What the instructor must see before releasing any grade.
support::ValueList attentionTo(const Grades& grades) {
  support::ValueList rows;
  std::map<std::string, std::vector<std::size_t>> remarks;
  for (std::size_t i = 0; i < grades.size(); ++i) {
    if (const std::string mark = grades[i].sentenceOnRules(); !mark.empty())
      remarks[mark].push_back(i);
    for (const std::string& remark : grades[i].remarks()) remarks[remark].push_back(i);
    if (!grades[i].finalScore())
      rows.emplace_back(withLinks({{"remark", grades[i].whyNoScore()}}, grades, {i}));
  }
  for (const auto& [remark, who] : remarks)
    rows.emplace_back(withLinks({{"remark", remark}}, grades, who));
  return rows;
}

support::Value similarityOf(const std::vector<SimilarPair>& pairs) {
  support::ValueList closest;
  for (const SimilarPair& pair : pairs) {
    if (pair.passages.empty()) continue;
    support::ValueList passages;
    for (const auto& [first, second] : pair.passages)
      passages.emplace_back(support::Values{{"first", first.text}, {"second", second.text}});
    closest.emplace_back(support::Values{{"first", pair.first},
                                         {"second", pair.second},
                                         {"percent", to_string(pair.percent)},
                                         {"passages", passages}});
  }
  return support::Values{{"hasPairs", !pairs.empty()}, {"pairs", closest}};
}

}  // namespace

std::string toReport(const Grades& grades, const std::optional<Similarities>& similarities) {
  support::ValueList students;
  for (const Grade& grade : grades) {
    support::Values values = valuesOf(grade, Audience::kInstructor);
    values.insert({{"number", to_string(students.size())},
                   {"name", shownName(grade)},
                   {"otherRules", support::ifAny(grade.sentenceOnRules())}});
    students.emplace_back(values);
  }
  const support::ValueList attention = attentionTo(grades);
  return support::render(
      "tools/grade/pages/report.html",
      {{"summary", summary(grades)},
       {"isolation", isolation(grades)},
       {"needsAttention", !attention.empty()},
       {"attention", attention},
       {"bins", distribution(grades)},
       {"mistakes", mistakes(grades)},
       {"similarity", similarities ? similarityOf(similarities->pairs) : support::Value(false)},
       {"tables", tablesOf(grades, students)},
       {"students", students}});
}

}  // namespace twosat::grade
