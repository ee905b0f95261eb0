#include "tools/grade/record.h"

#include "base/strings.h"

namespace twosat::grade {

std::string Grade::whyNoScore() const {
  if (adjustment.score) return "";
  if (awaitsRegrade())
    return "Not graded: its deadline in adjustments.csv has changed, so give its work again.";
  return unscored ? unscored->sentence() : "";
}

std::string Grade::sentenceOnRules() const {
  if (!lacksItsWork || !isGraded()) return "";
  return std::string(inputs.empty() ? "Graded by an earlier release, which did not store the work"
                                    : "Its stored work was deleted") +
         ", so it may follow other rules.";
}

std::string Grade::sentenceOnAdjustment() const {
  std::vector<std::string> changes;
  if (adjustment.score)
    changes.push_back("set the score to " + kit::formatScore(*adjustment.score));
  if (adjustment.penalty > 0)
    changes.push_back("took off " + kit::formatScore(adjustment.penalty) + '%');
  if (changes.empty() || !finalScore()) return "";
  return (isGraded() ? "The program earned " + kit::formatScore(score()) + ". " : "") +
         "The instructor " + listed(changes) + '.';
}

}  // namespace twosat::grade
