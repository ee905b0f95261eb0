#include "tools/grade/views/common_mistakes.h"

#include <algorithm>
#include <functional>

namespace twosat::grade {
namespace {

// One cause makes programs of different styles fail on much the same formulas: here, at least two
// thirds of those on which either fails.
bool failAlike(const Finding& a, const Finding& b) {
  int both = 0;
  int either = 0;
  for (std::size_t i = 0; i < std::min(a.failures.size(), b.failures.size()); ++i) {
    both += a.failures[i] == '1' && b.failures[i] == '1' ? 1 : 0;
    either += a.failures[i] == '1' || b.failures[i] == '1' ? 1 : 0;
  }
  return 3 * both >= 2 * either;
}

}  // namespace

std::vector<CommonMistake> commonMistakes(const std::vector<Grade>& grades) {
  std::vector<CommonMistake> mistakes;
  for (std::size_t student = 0; student < grades.size(); ++student) {
    const auto add = [&](const std::string& title, const Finding* example) {
      auto same = std::ranges::find_if(mistakes, [&](const CommonMistake& known) {
        return known.title == title &&
               (!example || !known.example || failAlike(*known.example, *example));
      });
      if (same == mistakes.end()) same = mistakes.insert(same, {title, {}, example});
      if (std::ranges::count(same->students, student) == 0) same->students.push_back(student);
    };
    for (const Finding& finding : grades[student].findings) {
      if (finding.symptom.empty()) {
        add(finding.title(), nullptr);
      } else {
        add(finding.title() + ": " + finding.symptom, &finding);
      }
    }
    if (!grades[student].findings.empty()) continue;
    // Without findings, the first wrong part of each case counts. The later ones mostly follow.
    for (const CaseGrade& result : grades[student].cases) {
      const auto* const first = std::ranges::find(result.stages, false, &StageGrade::ok);
      if (first != result.stages.end()) add(first->mistake, nullptr);
    }
  }
  std::ranges::stable_sort(mistakes, std::greater(),
                           [](const CommonMistake& mistake) { return mistake.students.size(); });
  return mistakes;
}

}  // namespace twosat::grade
