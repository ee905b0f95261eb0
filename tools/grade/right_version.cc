#include "tools/grade/right_version.h"

#include <set>
#include <utility>

#include "support/checksum.h"

namespace twosat::grade {
namespace {

using submission::NeedsReview;
using submission::Version;

constexpr std::size_t kMostVersions = 8;

struct Attempt {
  const Version* version;
  Grade grade;  // unscored if this version needs a person
};

const char* reasonToDoubt(Version::Kind kind) {
  switch (kind) {
    case Version::Kind::kOtherBranch:
      return "is not checked out";
    case Version::Kind::kRewritten:
      return "was written on time, but amended or rebased after the deadline";
    case Version::Kind::kMergedLate:
      return "is a late merge of work that was on time";
    case Version::Kind::kAfterALateCommit:
      return "is dated on time, but builds on a late commit";
    case Version::Kind::kNewerSubmodules:
      return "has commits that were on time, but that the main repository does not record";
    default:
      return "was on time too";
  }
}

// The branch that was handed in may count, and so may the student's last commit. Any other work
// that was on time may count only if that branch earns nothing.
const Attempt* bestThatClearlyCounts(const std::vector<Attempt>& attempts) {
  const Attempt& first = attempts.front();
  const bool usualEarns = first.version->kind == Version::Kind::kUsual &&
                          (!first.grade.isGraded() || first.grade.score() > 0);
  const Attempt* best = nullptr;
  for (const Attempt& attempt : attempts) {
    const bool counts =
        attempt.version->kind <= (usualEarns ? Version::Kind::kNewest : Version::Kind::kOnTime);
    if (counts && attempt.grade.isGraded() &&
        (best == nullptr || attempt.grade.score() > best->grade.score()))
      best = &attempt;
  }
  return best;
}

bool earnsSomethingBeyond(const Grade& one, const Grade& other) {
  for (std::size_t i = 0; i < one.cases.size(); ++i) {
    for (std::size_t stage = 0; stage < one.rules.points.size(); ++stage) {
      if (one.points(one.cases[i], stage) > other.points(other.cases.at(i), stage)) return true;
    }
  }
  return false;
}

std::string whatItEarns(const Attempt& attempt) {
  return attempt.version->name() + " earns " + kit::formatScore(attempt.grade.score());
}

Grade unlessAnotherIsBetter(const Attempt* best, const std::vector<Attempt>& attempts) {
  for (const Attempt& other : attempts) {
    if (const std::optional<Unscored>& unscored = other.grade.unscored) {
      const bool isUsual = other.version->kind == Version::Kind::kUsual;
      throw NeedsReview((isUsual ? "" : "in " + other.version->name() + ", ") +
                        unscored->explanation);
    }
  }
  const auto unclear = [](const std::string& first, const Attempt& other) {
    return NeedsReview("it is not clear which commit counts: " + first + "; " + whatItEarns(other) +
                       ", and " + reasonToDoubt(other.version->kind));
  };
  if (best == nullptr) throw unclear("none is certain to be on time", attempts.back());
  for (const Attempt& other : attempts) {
    if (earnsSomethingBeyond(other.grade, best->grade)) throw unclear(whatItEarns(*best), other);
  }
  return best->grade;
}

}  // namespace

std::string checksumOf(const submission::Unpacked& sources) {
  std::string all;
  for (const auto& [path, source] : sources.files)
    all += path + ' ' + support::checksumOf(source) + '\n';
  for (const std::string& doubt : sources.doubts) all += doubt + '\n';
  return support::checksumOf(all);
}

Grade gradeRightVersion(const submission::Versions& versions, submission::FileSelection wanted,
                        const std::function<Grade(submission::Unpacked)>& gradeSources) {
  std::vector<Attempt> attempts;
  std::set<std::string> seen;
  const Attempt* best = nullptr;
  for (const Version& version : versions.all()) {
    Grade grade;
    try {
      submission::Unpacked sources = versions.sourcesOf(version, wanted);
      if (!seen.insert(checksumOf(sources)).second) continue;
      if (attempts.size() < kMostVersions) grade = gradeSources(std::move(sources));
    } catch (const NeedsReview& doubt) {
      grade.unscored = {Unscored::Reason::kNeedsReview, doubt.what()};
    }
    if (attempts.size() == kMostVersions)
      throw NeedsReview("it has more than " + std::to_string(kMostVersions) +
                        " different versions that may count, on its branches and tags");
    attempts.push_back({&version, std::move(grade)});
    best = bestThatClearlyCounts(attempts);
    if (best != nullptr && best->grade.isFlawless()) return best->grade;
  }
  return unlessAnotherIsBetter(best, attempts);
}

}  // namespace twosat::grade
