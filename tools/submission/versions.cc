#include "tools/submission/versions.h"

#include <algorithm>
#include <map>
#include <set>
#include <system_error>
#include <utility>

#include "base/text.h"
#include "support/files.h"

namespace twosat::submission {
namespace {

using VersionKind = Version::Kind;
// For each commit that may be on time, why.
using Timing = std::map<std::string, VersionKind>;

Timing timingOf(const std::vector<Commit>& commits, std::time_t deadline) {
  Timing timing;
  for (const Commit& commit : commits) {
    const bool parentsMayBe = std::ranges::all_of(
        commit.parents, [&](const std::string& parent) { return timing.contains(parent); });
    const auto isOnTime = [&](const std::string& id) {
      return timing.at(id) == VersionKind::kOnTime;
    };
    if (commit.committed <= deadline) {
      timing[commit.id] = parentsMayBe && std::ranges::all_of(commit.parents, isOnTime)
                              ? VersionKind::kOnTime
                              : VersionKind::kAfterALateCommit;
    } else if (commit.authored <= deadline) {
      timing[commit.id] = VersionKind::kRewritten;
    } else if (commit.parents.size() > 1 && parentsMayBe) {
      timing[commit.id] = VersionKind::kMergedLate;
    }
  }
  return timing;
}

// With the commit itself.
std::set<std::string> ancestorsOf(const std::string& id, const std::vector<Commit>& commits) {
  std::set<std::string> ancestors = {id};
  for (auto commit = commits.rbegin(); commit != commits.rend(); ++commit) {
    if (ancestors.contains(commit->id))
      ancestors.insert(commit->parents.begin(), commit->parents.end());
  }
  return ancestors;
}

// Where a line of work stood at the deadline: at the tip of a branch, or just before a commit whose
// timing is worse.
std::set<std::string> endsOfLines(const std::vector<Commit>& commits, const Timing& timing) {
  const auto rankOf = [&](const std::string& id) {
    return !timing.contains(id) ? 2 : timing.at(id) == VersionKind::kOnTime ? 0 : 1;
  };
  std::set<std::string> ends;
  for (const Commit& commit : commits) {
    if (commit.isTip && timing.contains(commit.id)) ends.insert(commit.id);
    for (const std::string& parent : commit.parents) {
      if (rankOf(parent) < rankOf(commit.id)) ends.insert(parent);
    }
  }
  return ends;
}

// Going back from `id` along first parents, the first that was on time; or "".
std::string stateAtDeadline(std::string id, const std::vector<Commit>& commits,
                            const Timing& timing) {
  for (auto commit = commits.rbegin(); commit != commits.rend(); ++commit) {
    if (commit->id != id) continue;
    if (timing.contains(id) && timing.at(id) == VersionKind::kOnTime) return id;
    id = commit->parents.empty() ? "" : commit->parents[0];
  }
  return "";
}

std::string sentenceOnLaterCommits(const std::vector<Commit>& commits, std::time_t deadline) {
  const auto later = static_cast<std::size_t>(std::ranges::count_if(
      commits, [&](const Commit& commit) { return commit.committed > deadline; }));
  if (later == 0) return "No commit is later than the deadline.";
  return "This leaves out " + counted(later, "later commit") + ", up to " +
         std::ranges::max(commits, {}, &Commit::committed).date + '.';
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

std::string Version::name() const {
  if (!commit) return "the version that is checked out";
  return commit->name() + (kind == Kind::kUsual             ? ""
                           : kind == Kind::kNewerSubmodules ? " with newer submodules"
                                                            : " on " + quote(commit->branch));
}

Versions::Versions(std::vector<Upload> uploads, std::optional<std::time_t> deadline,
                   std::filesystem::path scratch)
    : uploads_(std::move(uploads)), deadline_(deadline), scratch_(std::move(scratch)) {
  if (deadline_) {
    readClone();
    return;
  }
  versions_.push_back({VersionKind::kUsual});
  // Without a deadline, the files can be graded even if their history is damaged or git is missing.
  try {
    readClone();
  } catch (const NeedsReview&) {
    versions_.resize(1, {VersionKind::kUsual});
  } catch (const std::system_error&) {
    versions_.resize(1, {VersionKind::kUsual});
  }
}

void Versions::readClone() {
  const std::optional<std::filesystem::path> top = gitFolderOf(uploads_);
  if (!top)
    throw NeedsReview(
        "--deadline needs a git clone, and this is none. If the clone is in an archive, unpack it "
        "first");
  histories_.emplace_back(*top, scratch_ / "git");
  for (const std::filesystem::path& folder : gitFoldersOfSubmodules(uploads_))
    histories_.emplace_back(folder, scratch_ / ("git" + std::to_string(histories_.size())));
  const std::vector<Commit> commits = histories_[0].commits();
  if (commits.empty()) throw NeedsReview("it has no commit that git can read");
  if (deadline_) {
    addByDeadline(histories_[0], commits, *deadline_);
  } else if (histories_[0].isOnABranch()) {  // Otherwise someone has chosen this very commit.
    addBranches(histories_[0], commits);
  }
}

void Versions::addBranches(const GitHistory& history, const std::vector<Commit>& commits) {
  const std::string head = history.head();
  const std::set<std::string> superseded = ancestorsOf(head, commits);
  for (const Commit& commit : commits) {
    // The files that are checked out may lack a submodule.
    if (commit.id == head ? !history.submodulesOf(head).empty()
                          : commit.isTip && !superseded.contains(commit.id))
      versions_.push_back({VersionKind::kOtherBranch, commit});
  }
}

void Versions::addByDeadline(const GitHistory& history, const std::vector<Commit>& commits,
                             std::time_t deadline) {
  const Timing timing = timingOf(commits, deadline);
  if (timing.empty())
    throw NeedsReview("there is no commit by the deadline; the oldest one in this clone is from " +
                      std::ranges::min(commits, {}, &Commit::committed).date);
  laterCommits_ = sentenceOnLaterCommits(commits, deadline);
  if (const std::optional<std::string> warning = warningOnDates(commits))
    warnings_.push_back(*warning);

  const std::string usual = stateAtDeadline(history.head(), commits, timing);
  const std::set<std::string> superseded = ancestorsOf(usual, commits);
  const std::set<std::string> ends = endsOfLines(commits, timing);
  for (const Commit& commit : commits) {
    if (commit.id == usual) {
      versions_.push_back({VersionKind::kUsual, commit});
      if (histories_.size() > 1) versions_.push_back({VersionKind::kNewerSubmodules, commit});
    } else if (ends.contains(commit.id) && !superseded.contains(commit.id)) {
      versions_.push_back({timing.at(commit.id), commit});
    }
  }
  Version* newest = nullptr;
  for (Version& version : versions_) {
    if (version.kind <= VersionKind::kOnTime &&
        (newest == nullptr || version.commit.value().committed >= newest->commit.value().committed))
      newest = &version;
  }
  if (newest != nullptr && newest->kind != VersionKind::kUsual) newest->kind = VersionKind::kNewest;
  std::ranges::stable_sort(versions_, {}, &Version::kind);
}

const GitHistory* Versions::historyWith(const std::string& commit) const {
  const auto found = std::ranges::find_if(
      histories_, [&](const GitHistory& history) { return history.has(commit); });
  return found == histories_.end() ? nullptr : &*found;
}

std::string Versions::lastOnTimeIn(const GitHistory& submodule, const std::string& recorded) const {
  Commit last;
  last.id = recorded;
  for (const Commit& commit : submodule.commits()) {
    if (commit.committed <= deadline_ && commit.committed >= last.committed) last = commit;
  }
  return last.id;
}

Unpacked Versions::sourcesOf(const Version& version, FileSelection wanted) const {
  if (!version.commit) return unpack(uploads_, wanted);
  constexpr std::size_t kMostSubmodules = 50;
  std::vector<Upload> archives;
  std::vector<std::string> doubts;
  std::vector<Submodule> parts = {{"", version.commit->id}};
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i > kMostSubmodules) throw NeedsReview("it has too many submodules");
    auto [path, commit] = parts[i];
    const GitHistory* const history = historyWith(commit);
    if (history == nullptr) {
      doubts.push_back("its submodule " + quote(path) +
                       " has not been fetched: run git submodule update --init --recursive there");
      continue;
    }
    if (i > 0 && version.kind == VersionKind::kNewerSubmodules)
      commit = lastOnTimeIn(*history, commit);
    const std::string prefix = i == 0 ? "" : path + '/';
    archives.push_back({"", support::FileKind::kRegular, scratch_ / (std::to_string(i) + ".tar")});
    support::writeFile(archives.back().file, history->filesOf(commit, prefix));
    for (const Submodule& inner : history->submodulesOf(commit))
      parts.push_back({prefix + inner.path, inner.commit});
  }
  Unpacked sources = unpack(archives, wanted);
  sources.notes.insert(sources.notes.begin(),
                       "Graded as of " + version.name() + ". " + laterCommits_);
  sources.doubts.insert(sources.doubts.end(), doubts.begin(), doubts.end());
  return sources;
}

}  // namespace twosat::submission
