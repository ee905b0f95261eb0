// Fills in tools/grade/pages/report.html. The page has no script, and all text from students is
// escaped.
#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <sstream>

#include "base/strings.h"
#include "support/embedded.h"
#include "support/template.h"
#include "tools/grade/common_mistakes.h"
#include "tools/grade/faults.h"

namespace twosat::grade {
namespace {

using support::escapeHtml;
using Grades = std::vector<Grade>;

std::string shownName(const Grade& grade) {
  const submission::Student& student = grade.student;
  return student.name.empty() || student.name == student.id
             ? grade.name
             : student.name + " (" + student.id + ')';
}

std::string shownScore(const Grade& grade, const std::string& ending) {
  const std::optional<double> score = grade.finalScore();
  return score ? kit::formatScore(*score) + ending : "not graded";
}

std::string link(const Grades& grades, std::size_t i) {
  return "<a href=\"#s" + std::to_string(i) + "\">" + escapeHtml(shownName(grades[i])) + "</a>";
}

std::string someLinks(const Grades& grades, const std::vector<std::size_t>& who) {
  constexpr std::size_t kShown = 6;
  std::string html;
  for (std::size_t i = 0; i < std::min(who.size(), kShown); ++i)
    html += (i == 0 ? "" : ", ") + link(grades, who[i]);
  return who.size() > kShown ? html + " and " + std::to_string(who.size() - kShown) + " more"
                             : html;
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

std::string mistakes(const Grades& grades) {
  std::ostringstream html;
  for (const auto& [title, students, example] : commonMistakes(grades)) {
    html << "<tr><th>" << escapeHtml(title);
    if (example != nullptr && example->failuresPerMille > 0) {
      html << "<br><small>Its cause is not known, and it shows on about "
           << (example->failuresPerMille + 9) / 10 << "% of our small formulas."
           << (students.size() > 1 ? " These programs may share a cause." : "") << "</small>";
    }
    html << "</th><td>" << students.size() << "</td><td class=\"who\">"
         << someLinks(grades, students) << "</td></tr>\n";
  }
  return html.tellp() == 0 ? "<tr><th>None.</th></tr>" : html.str();
}

// A table for each set of cases that the class was graded on.
std::string grid(const Grades& grades) {
  std::map<std::vector<std::string>, std::string> rowsByCases;
  for (std::size_t i = 0; i < grades.size(); ++i) {
    std::vector<std::string> names;
    std::ostringstream html;
    html << "<tr><th>" << link(grades, i) << "</th><td>" << shownScore(grades[i], "") << "</td>";
    for (const CaseGrade& result : grades[i].cases) {
      names.push_back(result.name);
      html << "<td class=\"marks\">";
      for (const StageGrade& stage : result.stages) html << (stage.ok ? "<i>✓</i>" : "<b>✗</b>");
      html << "</td>";
    }
    if (!names.empty()) rowsByCases[names] += html.str() + "</tr>\n";
  }
  std::ostringstream html;
  for (const auto& [names, rows] : rowsByCases) {
    html << "<table><thead><tr><th>Submission</th><th>Score</th>";
    for (const std::string& name : names)
      html << "<th class=\"case\"><span>" << escapeHtml(name) << "</span></th>";
    html << "</tr></thead>\n" << rows << "</table>\n";
  }
  return html.str();
}

// What the instructor must see before releasing any grade.
std::string needsReviewSection(const Grades& grades) {
  std::string rows;
  std::map<std::string, std::vector<std::size_t>> remarks;
  for (std::size_t i = 0; i < grades.size(); ++i) {
    if (const std::string mark = grades[i].sentenceOnRules(); !mark.empty())
      remarks[mark].push_back(i);
    for (const std::string& remark : grades[i].remarks()) remarks[remark].push_back(i);
    if (!grades[i].finalScore())
      rows += "<tr><th>" + link(grades, i) + "</th><td class=\"who\">" +
              escapeHtml(grades[i].whyNoScore()) + "</td></tr>\n";
  }
  for (const auto& [note, who] : remarks)
    rows += "<tr><th>" + someLinks(grades, who) + "</th><td class=\"who\">" + escapeHtml(note) +
            "</td></tr>\n";
  return rows.empty() ? ""
                      : "<section class=\"attention\"><h2>For you to look at</h2><table>" + rows +
                            "</table></section>";
}

std::string feedback(const Grades& grades) {
  std::ostringstream html;
  for (std::size_t i = 0; i < grades.size(); ++i) {
    const Grade& grade = grades[i];
    html << "<article id=\"s" << i << "\"><h3>" << escapeHtml(shownName(grade)) << " <small>"
         << shownScore(grade, " / 100") << "</small></h3>\n";
    if (const std::string mark = grade.sentenceOnRules(); !mark.empty())
      html << "<p>" << escapeHtml(mark) << "</p>\n";
    html << adjustmentAsHtml(grade) << notesAsHtml(grade);
    if (const std::string faults =
            findingsAsHtml(grade) + faultsAsHtml(grade, Audience::kInstructor);
        !faults.empty())
      html << "<details><summary>What is wrong</summary>" << faults << "</details>";
    html << "</article>\n";
  }
  return html.str();
}

}  // namespace

std::string toReport(const Grades& grades, const std::string& similarityHtml) {
  return support::fillTemplate(
      support::embeddedFiles().at("tools/grade/pages/report.html"),
      {{"head", support::kHeadWithoutScripts},
       {"style", std::string(support::embeddedFiles().at("tools/grade/pages/style.css"))},
       {"summary", summary(grades)},
       {"isolation", escapeHtml(isolation(grades))},
       {"distribution", distribution(grades)},
       {"mistakes", mistakes(grades)},
       {"grid", grid(grades)},
       {"attention", needsReviewSection(grades)},
       {"similarity", similarityHtml},
       {"feedback", feedback(grades)}});
}

}  // namespace twosat::grade
