#include "tools/grade/calendar.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace twosat::grade {

Calendar::Calendar(const Options& options, kit::Policy policy, KnownTimes& times)
    : policy_(std::move(policy)), isAnOption_(options.has("deadline")) {
  const std::string text = isAnOption_ ? options["deadline"] : policy_.due;
  if (!text.empty()) deadline_ = times.emplace(text, kit::parseDeadline(text)).first->second;
  zone_ = kit::zoneOf(text);
}

std::optional<submission::CommitWindow> Calendar::windowFor(const Work& work,
                                                            const Adjustment& adjustment) const {
  const std::optional<std::time_t> deadline = adjustment.deadline ? adjustment.deadline : deadline_;
  if (!deadline || !work.handedIn.time.empty()) return std::nullopt;
  // --deadline alone says that the class hands in through git. With a policy it may hand in on a
  // platform, where a git folder among the files does not say when they came.
  const bool hasPolicy = !policy_.due.empty() || policy_.isAboutLateWork();
  const std::string& platform = work.handedIn.student.platform;
  const bool mayBeThroughGit = !hasPolicy || platform.empty() || platform == submission::kGitHub;
  if (!(work.isClone() && mayBeThroughGit) && !(isAnOption_ && !hasPolicy)) return std::nullopt;
  submission::CommitWindow window{*deadline};
  if (policy_.isAboutLateWork()) window.lateDays = policy_.lastLateDay();
  window.includesTheLast = policy_.isAboutLateWork() && adjustment.daysLate;
  window.isCertainlyGit = isAnOption_ || platform == submission::kGitHub;
  return window;
}

Lateness Calendar::latenessOf(const StudentRecord& record, const Adjustment& adjustment) const {
  const submission::Submission& handedIn = record.versions.back().handedIn;
  Lateness lateness{.platformsWords = handedIn.wordsOnLateness};
  lateness.replacesAClone = std::ranges::any_of(record.versions, [&](const Work& version) {
    return windowFor(version, adjustment) && !windowFor(record.versions.back(), adjustment);
  });
  const std::optional<std::time_t> deadline = adjustment.deadline ? adjustment.deadline : deadline_;
  if (!deadline || handedIn.time.empty()) return lateness;
  lateness.handedInAt = handedIn.time + zone_;
  try {
    lateness.days = kit::daysLate(kit::parseDeadline(lateness.handedInAt), *deadline);
  } catch (const std::invalid_argument&) {
    return {.platformsWords = handedIn.time};  // There is no such time.
  }
  lateness.hasEarlierAttempts =
      handedIn.hasEarlierAttempts || std::ranges::any_of(record.versions, [&](const Work& version) {
        return !version.handedIn.time.empty() && version.handedIn.time < handedIn.time;
      });
  return lateness;
}

}  // namespace twosat::grade
