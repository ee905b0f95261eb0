// Fills in tools/grade/views/report.html. The page has no script, and all text from students is
// escaped.
#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <sstream>

#include "base/text.h"
#include "support/embedded.h"
#include "support/template.h"
#include "tools/grade/grade.h"

namespace twosat::grade {
namespace {

using support::escapeHtml;
using Grades = std::vector<Grade>;

std::string link(const Grades& grades, std::size_t i) {
  return "<a href=\"#s" + std::to_string(i) + "\">" + escapeHtml(grades[i].name) + "</a>";
}

std::vector<double> sortedScores(const Grades& grades) {
  std::vector<double> scores;
  for (const Grade& grade : grades) {
    if (grade.isGraded()) scores.push_back(std::stod(formatScore(grade.score())));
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
  return text + ". Mean " + formatScore(mean) + ", median " + formatScore(median) + '.';
}

std::string distribution(const Grades& grades) {
  std::array<std::size_t, 11> counts{};
  for (const double score : sortedScores(grades)) ++counts.at(static_cast<std::size_t>(score / 10));
  const std::size_t most = std::max<std::size_t>(1, std::ranges::max(counts));
  std::ostringstream html;
  for (std::size_t bin = counts.size(); bin-- > 0;) {
    html << "<tr><th>" << 10 * bin << (bin == 10 ? "" : "–" + std::to_string(10 * bin + 9))
         << "</th><td>" << counts.at(bin) << R"(</td><td class="bar"><div style="width:)"
         << 100 * counts.at(bin) / most << "%\"></div></td></tr>\n";
  }
  return html.str();
}

// Only the first wrong part of a case counts: the later ones mostly follow from it.
std::string mistakes(const Grades& grades) {
  std::map<std::string, std::set<std::size_t>> madeBy;
  for (std::size_t i = 0; i < grades.size(); ++i) {
    for (const CaseGrade& result : grades[i].cases) {
      const auto* const first = std::ranges::find(result.stages, false, &StageGrade::ok);
      if (first != result.stages.end()) madeBy[first->mistake].insert(i);
    }
  }
  std::vector<std::pair<std::string, std::set<std::size_t>>> ranking(madeBy.begin(), madeBy.end());
  std::ranges::stable_sort(ranking, std::greater(),
                           [](const auto& entry) { return entry.second.size(); });

  constexpr std::size_t kNamesShown = 6;
  std::ostringstream html;
  for (const auto& [mistake, who] : ranking) {
    html << "<tr><th>" << escapeHtml(mistake) << "</th><td>" << who.size()
         << "</td><td class=\"who\">";
    auto student = who.begin();
    for (std::size_t shown = 0; shown < kNamesShown && student != who.end(); ++shown)
      html << (shown == 0 ? "" : ", ") << link(grades, *student++);
    html << (student == who.end() ? "" : ", …") << "</td></tr>\n";
  }
  return ranking.empty() ? "<tr><th>None.</th></tr>" : html.str();
}

std::string grid(const Grades& grades) {
  std::ostringstream html;
  html << "<thead><tr><th>Submission</th><th>Score</th>";
  if (const auto graded = std::ranges::find_if(grades, &Grade::isGraded); graded != grades.end()) {
    for (const CaseGrade& result : graded->cases)
      html << "<th class=\"case\"><span>" << escapeHtml(result.name) << "</span></th>";
  }
  html << "</tr></thead>\n";
  for (std::size_t i = 0; i < grades.size(); ++i) {
    html << "<tr><th>" << link(grades, i) << "</th><td>"
         << (grades[i].isGraded() ? formatScore(grades[i].score()) : "none") << "</td>";
    for (const CaseGrade& result : grades[i].cases) {
      html << "<td class=\"marks\">";
      for (const StageGrade& stage : result.stages) html << (stage.ok ? "<i>✓</i>" : "<b>✗</b>");
      html << "</td>";
    }
    html << "</tr>\n";
  }
  return html.str();
}

// Parts that failed with the same message are listed together.
std::string failures(const Grade& grade) {
  std::vector<std::pair<std::string, std::vector<std::string>>> groups;
  for (const CaseGrade& result : grade.cases) {
    for (std::size_t stage = 0; stage < result.stages.size(); ++stage) {
      const StageGrade& verdict = result.stages.at(stage);
      if (verdict.ok) continue;
      auto group =
          std::ranges::find(groups, verdict.message, [](const auto& entry) { return entry.first; });
      if (group == groups.end()) group = groups.insert(group, {verdict.message, {}});
      group->second.push_back(result.name + " part " + std::to_string(stage + 1));
    }
  }
  std::ostringstream html;
  for (const auto& [message, places] : groups) {
    html << "<h4>" << escapeHtml(places[0])
         << (places.size() == 1 ? "" : " and " + std::to_string(places.size() - 1) + " more")
         << "</h4><pre>" << escapeHtml(message) << "</pre>\n";
  }
  return groups.empty()
             ? ""
             : "<details><summary>Why points were lost</summary>" + html.str() + "</details>";
}

std::string feedback(const Grades& grades) {
  std::ostringstream html;
  for (std::size_t i = 0; i < grades.size(); ++i) {
    const Grade& grade = grades[i];
    html << "<article id=\"s" << i << "\"><h3>" << escapeHtml(grade.name) << " <small>"
         << (grade.isGraded() ? formatScore(grade.score()) + " / 100" : "not graded")
         << "</small></h3>\n";
    for (const std::string& note : grade.notes) html << "<pre>" << escapeHtml(note) << "</pre>\n";
    html << failures(grade) << "</article>\n";
  }
  return html.str();
}

}  // namespace

std::string toReport(const Grades& grades, const std::string& isolation) {
  return support::fillTemplate(support::embeddedFiles().at("tools/grade/views/report.html"),
                               {{"summary", summary(grades)},
                                {"isolation", escapeHtml(isolation)},
                                {"distribution", distribution(grades)},
                                {"mistakes", mistakes(grades)},
                                {"grid", grid(grades)},
                                {"feedback", feedback(grades)}});
}

}  // namespace twosat::grade
