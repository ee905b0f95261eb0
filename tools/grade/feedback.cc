#include "tools/grade/page_values.h"

namespace twosat::grade {

std::string toFeedback(const Grade& grade) {
  support::Values values = valuesOf(grade, Audience::kStudent);
  values.insert({{"name", grade.student.name.empty() ? grade.name : grade.student.name},
                 {"heading", grade.policy.title.empty() ? "2-SAT feedback"
                                                        : grade.policy.title + ": feedback"},
                 {"isFlawless", grade.isFlawless()},
                 {"showsParts", grade.isGraded() && !grade.awaitsRegrade()},
                 {"showsFindings", !grade.isFlawless() && !grade.findings.empty()},
                 {"showsCases", grade.isGraded() && !grade.isFlawless() && grade.score() != 0}});
  return support::render("tools/grade/pages/feedback.html", values);
}

}  // namespace twosat::grade
