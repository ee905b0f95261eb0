// Fills in feedback.html. The page has no script, and all text from students is escaped.
#include <sstream>

#include "support/embedded.h"
#include "support/template.h"
#include "tools/grade/faults.h"

namespace twosat::grade {
namespace {

using support::escapeHtml;

std::string score(const Grade& grade) {
  const std::optional<double> total = grade.finalScore();
  std::ostringstream html;
  html << (total ? "<p class=\"score\">" + kit::formatScore(*total) + " / 100</p>\n"
                 : "<p>There is no score yet: a person has to look at your submission.</p>\n")
       << adjustmentAsHtml(grade);
  if (!total || !grade.isGraded()) return html.str();
  html << "<table class=\"compact\">";
  for (std::size_t stage = 0; stage < grade.rules.points.size(); ++stage) {
    html << "<tr><th>Part " << stage + 1 << ": " << check::kPartNames.at(stage) << "</th><td>"
         << kit::formatScore(grade.points(stage)) << " / "
         << kit::formatScore(grade.rules.points.at(stage)) << "</td></tr>\n";
  }
  return html.str() + "</table>" +
         (grade.isFlawless() ? "<p>Every part of every case is right.</p>" : "");
}

// Even a hidden case's name may say what is in it.
std::string cases(const Grade& grade) {
  if (!grade.isGraded() || grade.isFlawless() || grade.score() == 0) return "";
  std::ostringstream html;
  html << "<table class=\"compact\"><thead><tr><th>Case</th><th>Part 1</th><th>Part 2</th><th>Part "
          "3</th></tr></thead>\n";
  int hidden = 0;
  for (const CaseGrade& result : grade.cases) {
    html << "<tr><th>"
         << (result.hidden ? "hidden case " + std::to_string(++hidden) : escapeHtml(result.name))
         << "</th>";
    for (const StageGrade& stage : result.stages)
      html << "<td class=\"marks\">" << (stage.ok ? "<i>✓</i>" : "<b>✗</b>") << "</td>";
    html << "</tr>\n";
  }
  return html.str() + "</table>";
}

std::string under(const std::string& heading, const std::string& html) {
  return html.empty() ? "" : "<h2>" + heading + "</h2>\n" + html;
}

}  // namespace

std::string toFeedback(const Grade& grade) {
  const auto& files = support::embeddedFiles();
  return support::fillTemplate(
      files.at("tools/grade/pages/feedback.html"),
      {{"head", support::kHeadWithoutScripts},
       {"style", std::string(files.at("tools/grade/pages/style.css"))},
       {"name", escapeHtml(grade.student.name.empty() ? grade.name : grade.student.name)},
       {"score", score(grade)},
       {"findings", under("Start here", grade.isFlawless() ? "" : findingsAsHtml(grade))},
       {"faults", under("Where points were lost, the costliest first",
                        faultsAsHtml(grade, Audience::kStudent))},
       {"notes", under("Notes on your submission", notesAsHtml(grade))},
       {"cases", under("All cases", cases(grade))}});
}

}  // namespace twosat::grade
