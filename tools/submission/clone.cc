#include "tools/submission/clone.h"

#include <algorithm>
#include <limits>
#include <map>
#include <set>
#include <utility>

#include "base/strings.h"
#include "support/files.h"
#include "tools/kit/kit.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {
namespace {

// Going back from `id` along first parents, the first commit whose whole history is on time.
const Commit* stateAtDeadline(std::string id, const std::vector<Commit>& commits,
                              std::time_t deadline) {
  std::set<std::string> late;
  for (const Commit& commit : commits) {
    const auto isLate = [&](const std::string& parent) { return late.contains(parent); };
    if (commit.committed > deadline || std::ranges::any_of(commit.parents, isLate))
      late.insert(commit.id);
  }
  for (auto commit = commits.rbegin(); commit != commits.rend(); ++commit) {
    if (commit->id != id) continue;
    if (!late.contains(id)) return &*commit;
    id = commit->parents.empty() ? "" : commit->parents[0];
  }
  return nullptr;
}

// The last commit by the deadline on each line of work that `graded` does not build on. Amending
// and rebasing keep the time at which a commit was written.
std::vector<Commit> otherWork(const std::string& graded, const std::vector<Commit>& commits,
                              std::time_t deadline) {
  std::set<std::string> superseded = {graded};
  std::vector<Commit> ends;
  for (auto commit = commits.rbegin(); commit != commits.rend(); ++commit) {
    if (!superseded.contains(commit->id)) {
      if (std::min(commit->authored, commit->committed) > deadline) continue;
      ends.push_back(*commit);
    }
    superseded.insert(commit->parents.begin(), commit->parents.end());
  }
  return ends;
}

std::string sentenceOnLaterCommits(const std::vector<Commit>& commits, std::time_t deadline) {
  const auto later = static_cast<std::size_t>(std::ranges::count_if(
      commits, [&](const Commit& commit) { return commit.committed > deadline; }));
  if (later == 0) return "No commit is left out.";
  return "This leaves out " + counted(later, "later commit") + ", up to " +
         std::ranges::max(commits, {}, &Commit::committed).date + '.';
}

// Nothing can have changed on a day without a commit.
std::set<int> daysToLookAt(const std::vector<Commit>& commits, const CommitWindow& window) {
  std::set<int> days = {0};
  for (const Commit& commit : commits) {
    days.insert(kit::daysLate(commit.committed, window.deadline));
    days.insert(kit::daysLate(std::min(commit.authored, commit.committed), window.deadline));
  }
  return days;
}

// One is enough to make the instructor look.
std::optional<std::string> warningOnDates(const std::vector<Commit>& commits) {
  std::map<std::string, const Commit*> earlier;
  for (const Commit& commit : commits) {
    earlier[commit.id] = &commit;
    for (const std::string& id : commit.parents) {
      if (earlier.contains(id) && commit.committed < earlier[id]->committed)
        return "Its " + commit.name() + " is dated before its parent, " + earlier[id]->name() +
               ". A clock was wrong, or a date was set by hand.";
    }
  }
  return std::nullopt;
}

}  // namespace

Clone::Clone(const std::vector<std::filesystem::path>& gitFolders, std::filesystem::path scratch)
    : scratch_(std::move(scratch)) {
  for (const std::filesystem::path& folder : gitFolders)
    histories_.emplace_back(folder, scratch_ / ("git" + std::to_string(histories_.size())));
}

std::string Clone::state() const {
  std::string all = histories_[0].isOnABranch() ? "on a branch\n" : "";
  for (const GitHistory& history : histories_) {
    all += history.head() + ':';
    for (const std::string& tip : history.tips()) all += ' ' + tip;
  }
  return all;
}

void Clone::saveIn(const std::filesystem::path& folder) const {
  for (std::size_t i = 0; i < histories_.size(); ++i)
    histories_[i].saveIn(folder / std::to_string(i));
}

std::vector<Snapshot> Clone::snapshotsIn(const CommitWindow& window, FileSelection wanted) const {
  const std::vector<Commit> commits = histories_[0].commits();
  if (commits.empty()) throw NeedsReview("it has no commit that git can read");
  const std::string head = histories_[0].head();
  const std::set<int> days = daysToLookAt(commits, window);
  std::vector<Snapshot> snapshots;
  for (const int day : days) {
    // If nothing came in time, the last commit shows how late the work is.
    const bool isWanted = day == *days.rbegin() && (window.includesTheLast || snapshots.empty());
    if (day > window.lateDays.value_or(0) && !isWanted) continue;
    const std::time_t end = window.deadline + day * kit::kSecondsOfADay;
    const Commit* const graded = stateAtDeadline(head, commits, end);
    // Earlier work may be on another branch, or may have been left out of the clone.
    const bool isCertainlyLater = graded == nullptr && window.lateDays && day < *days.rbegin() &&
                                  !histories_[0].isShallow() && otherWork("", commits, end).empty();
    if (isCertainlyLater) continue;
    Snapshot& snapshot = snapshots.emplace_back(Snapshot{day});
    try {
      if (graded == nullptr)
        throw NeedsReview(
            "there is no commit by the deadline on the branch that is checked out; the oldest one "
            "in this clone is from " +
            std::ranges::min(commits, {}, &Commit::committed).date);
      snapshot.sources = filesAt(*graded, commits, end, wanted);
    } catch (const NeedsReview& doubt) {
      snapshot.unreadable = doubt.what();
    }
  }
  if (snapshots.back().daysLate < *days.rbegin()) {
    for (Snapshot& snapshot : snapshots)
      snapshot.lastCommitTooLate = std::ranges::max(commits, {}, &Commit::committed).date;
  }
  return snapshots;
}

bool Clone::hasCommitted(const support::Files& checkedOut, FileSelection wanted) const {
  std::vector<std::string> missingSubmodules;
  std::set<std::string> committed;
  for (const auto& [path, source] :
       filesOf(partsOf(histories_[0].head(), missingSubmodules), wanted).files)
    committed.insert(syntax::bareCode(source));
  return std::ranges::all_of(checkedOut, [&](const auto& file) {
    return !syntax::isCode(file.first) || committed.contains(syntax::bareCode(file.second));
  });
}

Unpacked Clone::filesAt(const Commit& graded, const std::vector<Commit>& commits,
                        std::time_t deadline, FileSelection wanted) const {
  std::vector<std::string> doubts;
  const std::vector<Part> parts = partsOf(graded.id, doubts);
  for (const Part& part : parts) {
    if (const auto doubt = doubtAboutOtherWork(part, deadline, wanted)) doubts.push_back(*doubt);
  }
  Unpacked sources = filesOf(parts, wanted);
  sources.notes.insert(sources.notes.begin(), "Graded as of " + graded.name() + ". " +
                                                  sentenceOnLaterCommits(commits, deadline));
  sources.doubts.insert(sources.doubts.end(), doubts.begin(), doubts.end());
  if (const auto warning = warningOnDates(commits)) sources.warnings.push_back(*warning);
  return sources;
}

void Clone::addDoubtsTo(Unpacked& checkedOut, FileSelection wanted) const {
  const Part top = partsOf(histories_[0].head(), checkedOut.doubts).front();
  if (!top.history->isOnABranch()) return;  // Someone has chosen this very commit.
  if (const auto doubt = doubtAboutOtherWork(top, std::numeric_limits<std::time_t>::max(), wanted))
    checkedOut.doubts.push_back(*doubt);
}

std::vector<Clone::Part> Clone::partsOf(const std::string& commit,
                                        std::vector<std::string>& doubts) const {
  constexpr std::size_t kMostSubmodules = 50;
  std::vector<Part> parts = {{histories_.data(), commit, ""}};
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i > kMostSubmodules) throw NeedsReview("it has too many submodules");
    for (const Submodule& inner : parts[i].history->submodulesOf(parts[i].commit)) {
      const std::string path = parts[i].prefix + inner.path;
      const auto history = std::ranges::find_if(
          histories_, [&](const GitHistory& known) { return known.has(inner.commit); });
      if (history != histories_.end()) {
        parts.push_back({&*history, inner.commit, path + '/'});
      } else {
        doubts.push_back(
            "its submodule " + quote(path) +
            " has not been fetched: run git submodule update --init --recursive there");
      }
    }
  }
  return parts;
}

Unpacked Clone::filesOf(const std::vector<Part>& parts, FileSelection wanted) const {
  std::vector<Upload> archives;
  for (const Part& part : parts) {
    const std::filesystem::path file = scratch_ / (std::to_string(archives.size()) + ".tar");
    support::writeFile(file, part.history->filesOf(part.commit, part.prefix));
    archives.push_back({"", support::FileKind::kRegular, file});
  }
  return unpack(archives, wanted);
}

std::optional<std::string> Clone::doubtAboutOtherWork(const Part& graded, std::time_t deadline,
                                                      FileSelection wanted) const {
  for (const Commit& other : otherWork(graded.commit, graded.history->commits(), deadline)) {
    const support::Files code = filesOf({{graded.history, other.id, graded.prefix}}, wanted).files;
    if (code.empty() || code == filesOf({graded}, wanted).files) continue;
    return "there is other code that may count, in " + other.name() + " on " + quote(other.branch) +
           (graded.prefix.empty() ? "" : " of the submodule " + quote(graded.prefix)) +
           (other.committed > deadline ? ", which was written by the deadline and changed later"
                                       : "");
  }
  return std::nullopt;
}

}  // namespace twosat::submission
