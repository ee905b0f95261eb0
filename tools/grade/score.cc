// From what the program earned to what the student gets:
//
//   base  = earned × (100 − all marks' points) / 100 + the marks given,  or the column `score`
//   score = base × (1 − days late × late_penalty %) × (1 − penalty %) + bonus
#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "tools/grade/record.h"

namespace twosat::grade {
namespace {

// A mark that is still missing counts in full.
double baseOf(const Grade& grade, double earned) {
  double base = earned * (grade.policy.pointsOfTheTests() / check::kMaxScore);
  for (const auto& [name, most] : grade.policy.marks)
    base += grade.adjustment.mark(name).value_or(most);
  return base;
}

double afterTheLatePenalty(const Grade& grade, double base) {
  return base * (1 - grade.policy.penaltyFor(grade.daysLate()) / 100);
}

// A commit that needs a person is taken to be flawless, so another counts only if that is certain
// to be as good.
auto meritOf(const Grade& commit) {
  const double earned = commit.isGraded() ? commit.score() : check::kMaxScore;
  return std::tuple(std::llround(1e6 * afterTheLatePenalty(commit, baseOf(commit, earned))),
                    commit.isGraded(), -commit.lateness.days.value_or(0));
}

}  // namespace

std::optional<double> Grade::earned() const {
  return adjustment.earned || !isGraded() ? adjustment.earned : score();
}

std::vector<std::string> Grade::missingMarks() const {
  std::vector<std::string> names;
  for (const kit::Share& mark : policy.marks) {
    if (!adjustment.marks.contains(mark.name)) names.push_back(mark.name);
  }
  return names;
}

Obstacle Grade::obstacle() const {
  if (awaitsRegrade()) return Obstacle::kRegrade;
  if (!adjustment.score && !earned() && !isTooLate()) return Obstacle::kUnscored;
  const bool isTimedAsLate = !adjustment.daysLate && lateness.days > 0;
  if (!policy.isAboutLateWork()) {
    if (isTimedAsLate && !adjustment.score) return Obstacle::kNoLatePolicy;
  } else if (!adjustment.daysLate && !lateness.days &&
             (!lateness.platformsWords.empty() || lateness.replacesAClone)) {
    return Obstacle::kDaysLate;
  } else if (isTimedAsLate && lateness.hasEarlierAttempts) {
    return Obstacle::kEarlierAttempt;
  } else if (isTimedAsLate && isTooLate() && adjustment.score) {
    return Obstacle::kScoreForTooLateWork;
  }
  const bool needsMarks = !adjustment.score && !isTooLate() && !missingMarks().empty();
  return needsMarks ? Obstacle::kMarks : Obstacle::kNone;
}

std::optional<double> Grade::finalScore() const {
  if (obstacle() != Obstacle::kNone) return std::nullopt;
  const double base = adjustment.score.value_or(baseOf(*this, earned().value_or(0)));
  return std::max(
      0.0, afterTheLatePenalty(*this, base) * (100 - adjustment.penalty) / 100 + adjustment.bonus);
}

void putTheBestFirst(std::vector<Grade>& commits) {
  std::swap(commits.at(0), *std::ranges::max_element(commits, {}, meritOf));
  for (const Grade& other : std::span(commits).subspan(1)) {
    if (other.isGraded())
      commits[0].earnedByOtherCommits[other.lateness.days.value_or(0)] = other.score();
  }
}

}  // namespace twosat::grade
