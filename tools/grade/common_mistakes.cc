#include "tools/grade/common_mistakes.h"

#include <algorithm>
#include <functional>

namespace twosat::grade {
namespace {

// Which formulas a program fails on depends on the order of its search. How many depends on little
// but the cause.
bool failAlike(const debug::Finding& a, const debug::Finding& b) {
  const auto [fewer, more] = std::minmax(a.failuresPerMille, b.failuresPerMille);
  return 7 * fewer >= 6 * more;
}

}  // namespace

std::vector<CommonMistake> commonMistakes(const std::vector<Grade>& grades) {
  std::vector<CommonMistake> mistakes;
  for (std::size_t student = 0; student < grades.size(); ++student) {
    const auto add = [&](const std::string& title, const debug::Finding* example) {
      auto same = std::ranges::find_if(mistakes, [&](const CommonMistake& known) {
        return known.title == title &&
               (!example || !known.example || failAlike(*known.example, *example));
      });
      if (same == mistakes.end()) same = mistakes.insert(same, {title, {}, example});
      if (std::ranges::count(same->students, student) == 0) same->students.push_back(student);
    };
    if (grades[student].missedTheDeadline()) {
      add("nothing that earns points was committed in time", nullptr);
      continue;
    }
    for (const debug::Finding& finding : grades[student].findings) {
      std::string title = finding.title();
      for (std::size_t i = 0; i < finding.possibleCauses.size(); ++i)
        title += (i == 0 ? ": perhaps " : "; or ") + finding.possibleCauses[i];
      if (finding.lacksACause() && finding.mistake.empty()) title += ": " + finding.symptom;
      add(title, finding.lacksACause() ? &finding : nullptr);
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
