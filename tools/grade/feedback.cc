#include "tools/grade/page_values.h"

namespace twosat::grade {

std::string toFeedback(const Grade& grade) {
  support::ValueList parts;
  for (std::size_t stage = 0; stage < grade.rules.points.size() && grade.isGraded(); ++stage) {
    parts.emplace_back(support::Values{{"part", std::to_string(stage + 1)},
                                       {"title", check::kPartNames.at(stage)},
                                       {"points", kit::formatScore(grade.points(stage))},
                                       {"most", kit::formatScore(grade.rules.points.at(stage))}});
  }
  support::Values values = valuesOf(grade, Audience::kStudent);
  values.insert({{"name", grade.student.name.empty() ? grade.name : grade.student.name},
                 {"parts", parts},
                 {"isFlawless", grade.isFlawless()},
                 {"showsParts", grade.finalScore() && grade.isGraded()},
                 {"showsFindings", !grade.isFlawless() && !grade.findings.empty()},
                 {"showsCases", grade.isGraded() && !grade.isFlawless() && grade.score() != 0}});
  return support::render("tools/grade/pages/feedback.html", values);
}

}  // namespace twosat::grade
