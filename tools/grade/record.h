// A grade is data. results.json, grades.csv and report.html are views of it.
#pragma once

#include <algorithm>
#include <array>
#include <ctime>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "check/check.h"
#include "tools/debug/debug.h"
#include "tools/grade/similarity.h"
#include "tools/kit/kit.h"
#include "tools/sandbox/sandbox.h"
#include "tools/submission/submission.h"

namespace twosat::grade {

// What a grade was given under.
struct Rules {
  kit::Points points = kit::kUsualPoints;
  sandbox::Limits limits;
  // Checksums. The first release recorded no rules, and so has none of the cases.
  std::string cases = {};
  std::string main = {};  // of the main program or the commands

  bool operator==(const Rules&) const = default;
};

struct StageGrade {
  // How far the program got with this stage's file.
  enum class Progress { kFinished, kCutOff, kNotWritten, kNotRun };

  bool ok = false;
  std::string mistake;  // its kind, in a few words
  std::string message;
  Progress progress = Progress::kFinished;
};

struct CaseGrade {
  std::string name;
  bool hidden = false;
  std::array<StageGrade, 3> stages;
  double weight = 1;

  bool ok() const { return std::ranges::all_of(stages, &StageGrade::ok); }
};

// Why a submission has no score.
struct Unscored {
  enum class Reason {
    kNeedsReview,       // a low score might not be the student's fault
    kGraderFailed,      // the fault is the machine's, or ours
    kInterrupted,       // the run was stopped before this submission was done
    kUnreadableRecord,  // its results.json is damaged
    kNotRecorded,       // an earlier release kept only the explanation
    kMissingSoftware,   // as kNeedsReview, but installing something may settle it
    kNoWork,            // only an adjustment names this student
  };

  Reason reason;
  std::string explanation;

  bool mayBeTheMachine() const {
    return reason == Reason::kGraderFailed || reason == Reason::kMissingSoftware;
  }
  std::string sentence() const { return "Not graded: " + explanation; }
};

// What the instructor and the markers have decided on one student.
struct Adjustment {
  std::optional<double> score = {};   // in place of the tests and the marks
  std::optional<double> earned = {};  // in place of the tests alone
  std::map<std::string, double> marks = {};
  double penalty = 0;  // in percent
  double bonus = 0;    // in points
  std::optional<std::time_t> deadline = {};
  std::optional<int> daysLate = {};
  std::string note = {};
  std::string email = {};  // by which a gradebook's row may be found

  std::optional<double> mark(const std::string& name) const {
    return marks.contains(name) ? std::optional(marks.at(name)) : std::nullopt;
  }
};

// Empty for no score.
inline std::string textFor(std::optional<double> score) {
  return score ? kit::formatScore(*score) : "";
}

// When the work came. The first two are stored with the grade of a commit.
struct Lateness {
  std::optional<int> days = {};  // nothing if the work has no time, or the student no deadline
  std::string lastCommitTooLate = {};  // as in Snapshot
  std::string handedInAt = {};         // for a download
  bool hasEarlierAttempts = false;
  std::string platformsWords = {};  // if they suggest that it was late
  bool replacesAClone = false;      // so it may come from a late commit
};

// What stands between a grade and its final score.
enum class Obstacle {
  kNone,
  kRegrade,              // its deadline has changed, and its work is not stored
  kUnscored,             // Grade::unscored says why
  kNoLatePolicy,         // a download is late, and the course does not say what that costs
  kDaysLate,             // it may be late, and has no time
  kEarlierAttempt,       // a download is late, and an attempt that is not stored may be better
  kScoreForTooLateWork,  // the instructor's score and the course's policy contradict each other
  kMarks,
};

struct Grade {
  std::string name;
  std::string source;  // the folder or archive
  std::vector<std::string> notes = {};
  std::vector<CaseGrade> cases = {};  // none if it is unscored
  Rules rules = {};
  submission::Student student = {};
  std::string checksum = {};  // of the submission's sources
  std::string inputs = {};  // a checksum of all that it follows from: the work, rules and deadline
  std::string isolation = {};  // how its program was confined
  // From our own formulas. They change no score, and with full marks only the instructor sees them.
  std::vector<debug::Finding> findings = {};
  std::optional<Unscored> unscored = {};
  std::optional<submission::Cause> buildFailure = {};  // why no case could be run
  std::optional<std::string> numberedCopiesOf = {};    // as in Unpacked
  std::optional<std::string> diagnosisFailure = {};    // why the search for findings broke off
  std::vector<std::string> warnings = {};              // for the instructor alone
  std::optional<std::time_t> ownDeadline = {};         // of the adjustment that it was graded under
  std::optional<support::Files> code = {};             // the student's own, if any could be read
  Lateness lateness = {};

  // These are not stored with the grade.
  kit::Policy policy = {};
  bool hasSelfCheck = false;  // the student's kit has a check.py that runs the solver as we do
  bool lacksItsWork = false;  // so it cannot be given again when the rules change
  Adjustment adjustment = {};
  std::map<int, double> earnedByOtherCommits = {};  // by their days late

  double totalWeight() const {
    double sum = 0;
    for (const CaseGrade& result : cases) sum += result.weight;
    return sum;
  }
  // What this stage of this case can add to the program's score.
  double worthOf(const CaseGrade& result, std::size_t stage) const {
    return rules.points.at(stage) * result.weight / totalWeight();
  }

  bool isGraded() const { return !cases.empty(); }
  bool isAdded() const { return unscored && unscored->reason == Unscored::Reason::kNoWork; }
  bool isFlawless() const { return isGraded() && std::ranges::all_of(cases, &CaseGrade::ok); }
  // The notes, between the sentences on why there is no score and why no case could be run.
  std::vector<std::string> allNotes() const {
    std::vector<std::string> all = notes;
    if (obstacle() != Obstacle::kNone && obstacle() != Obstacle::kMarks)
      all.insert(all.begin(), whyNoScore());
    if (buildFailure) all.push_back(buildFailure->message());
    return all;
  }
  // What the instructor should know, although there may be a score.
  std::vector<std::string> remarks() const;
  // Averaged over the cases. check.py adds in the same order, and so rounds alike.
  double points(std::size_t stage) const {
    double sum = 0;
    for (const CaseGrade& result : cases)
      sum += result.stages.at(stage).ok ? rules.points.at(stage) * result.weight : 0;
    return sum / totalWeight();
  }
  // What the program earned.
  double score() const { return points(0) + points(1) + points(2); }
  // The same, or what the instructor has put in its place.
  std::optional<double> earned() const;

  int daysLate() const { return adjustment.daysLate.value_or(lateness.days.value_or(0)); }
  bool isTooLate() const { return policy.penaltyFor(daysLate()) == 100; }
  // Whether all that might have earned points was committed too late.
  bool missedTheDeadline() const {
    return !lateness.lastCommitTooLate.empty() && isGraded() && score() == 0 && !adjustment.score &&
           !adjustment.earned;
  }
  bool awaitsRegrade() const {
    return lacksItsWork && !adjustment.score && ownDeadline != adjustment.deadline;
  }
  std::vector<std::string> missingMarks() const;
  Obstacle obstacle() const;
  // What the student gets. Nothing if there is an obstacle.
  std::optional<double> finalScore() const;

  // Why there is no final score, how it follows from what the program earned, and what is known of
  // the work's time. Each may be empty.
  std::string whyNoScore() const;
  std::string sentenceOnAdjustment() const;
  std::string sentenceOnTime() const;
  std::string sentenceOnThePlatform() const;
  // The mark on a grade that may follow other rules than the rest, or nothing.
  std::string sentenceOnRules() const;
};

// A clone with late work has a grade for each commit that may count, and which is best depends on
// the marks. This puts first the one with the best score after its penalty.
void putTheBestFirst(std::vector<Grade>& commits);

// Gradescope's format. Its extra_data holds what is needed to read the grade back.
std::string toResultsJson(const Grade& grade, std::span<const Grade> otherCommits = {});
Grade fromResultsJson(const std::string& text);
// That grade, and then those of the other commits.
std::vector<Grade> commitsInResultsJson(const std::string& text);

std::string toCsv(const std::vector<Grade>& grades);

std::string toCsv(const std::vector<SimilarPair>& pairs);

// One student's page. It has nothing of other students, and of a hidden case only the marks.
std::string toFeedback(const Grade& grade);
// report.html, and a page for each student, by their paths in the grade folder.
support::Files toReport(const std::vector<Grade>& grades,
                        const std::optional<Similarities>& similarities);

}  // namespace twosat::grade
