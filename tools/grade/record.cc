// The sentences that the sheets, the pages and the summary say of a grade.
#include "tools/grade/record.h"

#include <cmath>

#include "base/strings.h"

namespace twosat::grade {
namespace {

std::string whenItCame(int daysLate) {
  return daysLate > 0 ? counted(daysLate, "day") + " late" : "in time";
}

std::string sentenceOnTheBase(const Grade& grade) {
  const Adjustment& adjustment = grade.adjustment;
  std::string text =
      grade.isGraded() ? "The program earned " + kit::formatScore(grade.score()) + ". " : "";
  if (adjustment.score || grade.isTooLate()) return text;
  if (adjustment.earned)
    text += "The instructor set the score of the tests to " + kit::formatScore(*adjustment.earned) +
            ". ";
  if (grade.policy.marks.empty()) return text;
  const double most = grade.policy.pointsOfTheTests();
  std::vector<std::string> shares = {
      kit::formatScore(grade.earned().value() * most / check::kMaxScore) + " of " +
      kit::formatScore(most) + " for the tests"};
  for (const auto& [name, size] : grade.policy.marks)
    shares.push_back(kit::formatScore(adjustment.marks.at(name)) + " of " + kit::formatScore(size) +
                     " for " + name);
  return text + "The points are " + listed(shares) + ". ";
}

std::string sentenceOnTheLatePenalty(const Grade& grade) {
  if (grade.daysLate() == 0 || !grade.policy.isAboutLateWork()) return "";
  const double penalty = grade.policy.penaltyFor(grade.daysLate());
  return "The work was " + whenItCame(grade.daysLate()) +
         (grade.isTooLate() ? ", so it does not count. "
          : penalty > 0     ? ", which takes off " + kit::formatScore(penalty) + "%. "
                            : ", which the course allows. ");
}

}  // namespace

std::string Grade::whyNoScore() const {
  const std::string handedIn = "it was handed in " + whenItCame(daysLate()) +
                               (lateness.handedInAt.empty() ? "" : ", at " + lateness.handedInAt);
  switch (obstacle()) {
    case Obstacle::kNone:
      break;
    case Obstacle::kRegrade:
      return "Not graded: its deadline in adjustments.csv has changed, so give its work again.";
    case Obstacle::kUnscored:
      return unscored ? unscored->sentence() : "";
    case Obstacle::kNoLatePolicy:
      return "No score yet: " + handedIn +
             ", and course.txt has no late_penalty. It needs a later deadline or a score.";
    case Obstacle::kDaysLate:
      return "No score yet: " +
             (lateness.replacesAClone ? "these files replace a git clone, and have no time."
                                      : sentenceOnThePlatform()) +
             " It needs its days_late, which may be 0.";
    case Obstacle::kEarlierAttempt:
      return "No score yet: " + handedIn +
             ", and an earlier attempt may score higher. It needs its days_late, and the files of "
             "the attempt that should count.";
    case Obstacle::kScoreForTooLateWork:
      return "No score yet: the instructor gave it one, but " + handedIn +
             ", which is too late to count. It needs its days_late.";
    case Obstacle::kMarks:
      return "No score yet: it has still to be marked for " + listed(missingMarks()) + '.';
  }
  return "";
}

std::string Grade::sentenceOnThePlatform() const {
  if (lateness.platformsWords.empty()) return "";
  return (student.platform.empty() ? "The gradebook" : student.platform) + " says '" +
         printableLine(lateness.platformsWords, 200) + "'.";
}

std::string Grade::sentenceOnTime() const {
  if (missedTheDeadline())
    return "Nothing that was committed in time earns points. The commits after that, up to " +
           lateness.lastCommitTooLate + ", do not count.";
  if (!finalScore()) return "";
  return lateness.days > 0 && !lateness.handedInAt.empty()
             ? "It was handed in at " + lateness.handedInAt + '.'
             : sentenceOnThePlatform();
}

std::string Grade::sentenceOnRules() const {
  if (!lacksItsWork || !isGraded()) return "";
  return std::string(inputs.empty() ? "Graded by an earlier release, which did not store the work"
                                    : "Its stored work was deleted") +
         ", so it may follow other rules.";
}

std::string Grade::sentenceOnAdjustment() const {
  if (!finalScore()) return "";
  // In the order of the formula.
  std::string steps;
  if (adjustment.score)
    steps += "The instructor set the score to " + kit::formatScore(*adjustment.score) + ". ";
  steps += sentenceOnTheLatePenalty(*this);
  std::vector<std::string> changes;
  if (adjustment.penalty > 0)
    changes.push_back("took off " + kit::formatScore(adjustment.penalty) + '%');
  if (adjustment.bonus != 0)
    changes.push_back((adjustment.bonus > 0 ? "added " : "took off ") +
                      kit::formatScore(std::abs(adjustment.bonus)) +
                      (std::abs(adjustment.bonus) == 1 ? " point" : " points"));
  if (!changes.empty()) steps += "The instructor " + listed(changes) + ". ";
  if (steps.empty() && !adjustment.earned && policy.marks.empty()) return "";
  return trimmed(sentenceOnTheBase(*this) + steps);
}

std::vector<std::string> Grade::remarks() const {
  std::vector<std::string> all = warnings;
  if (diagnosisFailure) {
    all.push_back("The score stands, but the search for its mistakes failed: " + *diagnosisFailure +
                  '.');
  } else if (isFlawless() && !findings.empty()) {
    all.push_back("Full marks, but it fails on a formula that is not among the cases: " +
                  findings[0].title() + '.');
  }
  // Whoever settles the doubt must know what else may count.
  for (const auto& [days, points] : earnedByOtherCommits) {
    if (!isGraded())
      all.push_back("The commit in doubt is " + whenItCame(lateness.days.value_or(0)) +
                    ". Another is " + whenItCame(days) + ", and earns " + kit::formatScore(points) +
                    ". To count that one, give its earned and days_late.");
  }
  if (adjustment.daysLate > 0 && !policy.isAboutLateWork())
    all.emplace_back("Its days_late costs nothing, because course.txt has no late_penalty.");
  if (adjustment.deadline && !adjustment.daysLate && !lateness.days && finalScore() &&
      !lacksItsWork)
    all.emplace_back(
        "Its deadline in adjustments.csv has no effect, because its work has no time.");
  return all;
}

}  // namespace twosat::grade
