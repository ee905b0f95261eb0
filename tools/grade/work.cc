#include "tools/grade/work.h"

#include <set>
#include <stdexcept>

#include "base/strings.h"
#include "support/course/checksum.h"
#include "support/temporary_folder.h"
#include "tools/grade/json.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;
using submission::FileSelection;
using submission::NeedsReview;

// The grades of earlier releases hold this too, which is how we know the work that they saw.
std::string checksumOf(const submission::Unpacked& sources) {
  std::string all;
  for (const auto& [path, source] : sources.files)
    all += path + ' ' + support::checksumOf(source) + '\n';
  for (const std::string& doubt : sources.doubts) all += doubt + '\n';
  return support::checksumOf(all);
}

// Sets `unreadable` in place of throwing.
submission::Unpacked tryToUnpack(const submission::Submission& submission, FileSelection wanted,
                                 std::string& unreadable) {
  unreadable = submission.unreadable;
  try {
    if (unreadable.empty()) return submission::unpack(submission.uploads, wanted);
  } catch (const std::runtime_error& error) {
    unreadable = error.what();
  }
  return {};
}

void readHistory(const submission::Submission& submission, const std::optional<fs::path>& saveIn,
                 Work& work) {
  const support::TemporaryFolder scratch;
  std::optional<submission::Clone> clone;
  try {
    const std::vector<fs::path> gitFolders = submission::gitFoldersOf(submission.uploads);
    if (gitFolders.empty()) return;
    work.commits = support::checksumOf(clone.emplace(gitFolders, scratch.path()).state());
    work.histories = gitFolders.size();
  } catch (const std::runtime_error& error) {
    work.whyNoHistory = error.what();
    return;
  }
  if (saveIn) clone->saveIn(*saveIn / "git");
}

submission::Clone storedClone(const Work& work, const fs::path& scratch) {
  if (!work.whyNoHistory.empty()) throw NeedsReview(work.whyNoHistory);
  std::vector<fs::path> gitFolders;
  for (std::size_t i = 0; i < work.histories; ++i)
    gitFolders.push_back(fs::absolute(work.folder / "git" / std::to_string(i)));
  return {gitFolders, scratch};
}

std::vector<submission::Upload> storedFiles(const Work& work) {
  if (!fs::exists(work.folder / "files")) return {};
  return submission::listFolder(work.folder / "files");
}

submission::Unpacked filesAsHandedIn(const Work& work, FileSelection wanted) {
  const std::vector<submission::Upload> uploads = storedFiles(work);
  submission::Unpacked sources = submission::unpack(uploads, wanted);
  sources.notes.insert(sources.notes.begin(), work.notes.begin(), work.notes.end());
  sources.doubts.insert(sources.doubts.begin(), work.doubts.begin(), work.doubts.end());
  std::set<std::string> found;
  for (const submission::Upload& upload : uploads) found.insert(printable(upload.name.native()));
  for (const std::string& file : work.files) {
    if (!found.contains(file))
      sources.doubts.push_back("the grade folder's copy of it lacks " + quote(file) +
                               "; delete that copy, and give the work again");
  }
  if (wanted > work.kept && work.leftOutFiles)
    sources.doubts.emplace_back(
        "only its code was stored, but --run may need its other files too; give the submission "
        "again");
  return sources;
}

}  // namespace

Work Work::of(const submission::Submission& submission, FileSelection kept,
              const std::optional<fs::path>& saveIn) {
  Work work{submission, fs::weakly_canonical(fs::absolute(submission.source)), kept};
  work.handedIn.uploads.clear();
  const fs::path source = fs::path(submission.source).lexically_normal();
  work.handedIn.source = source.has_filename() ? source : source.parent_path();
  const submission::Unpacked sources = tryToUnpack(submission, kept, work.handedIn.unreadable);
  if (!work.handedIn.unreadable.empty()) return work;

  work.checksum = checksumOf(sources);
  work.leftOutFiles = sources.leftOutFiles;
  work.notes = sources.notes;
  work.doubts = sources.doubts;
  for (const auto& [path, bytes] : sources.files) {
    work.files.push_back(printable(fs::path(path).lexically_normal().native()));
    if (saveIn && !submission::liesInAFile(path, sources.files))
      support::updateFile(*saveIn / "files" / path, bytes);
  }
  readHistory(submission, saveIn, work);
  return work;
}

Work Work::load(const fs::path& folder) {
  try {
    const Json json = Json::parse(support::readAll(folder / "about.json"));
    Work work{{.name = json.at("name"),
               .source = json.at("source"),
               .student = studentFrom(json.at("student")),
               .notes = json.at("platform_notes"),
               .unreadable = json.at("unreadable"),
               .elsewhere = json.at("elsewhere"),
               .time = json.value("time", ""),
               .wordsOnLateness = json.value("words_on_lateness", ""),
               .hasEarlierAttempts = json.value("has_earlier_attempts", false)},
              json.at("place"),
              std::nullopt,
              json.at("checksum"),
              json.at("files"),
              json.at("left_out_files"),
              json.at("notes"),
              json.at("doubts"),
              json.at("commits"),
              json.at("histories"),
              json.at("why_no_history"),
              folder};
    if (json.at("kept") == "code") work.kept = FileSelection::kCode;
    if (json.at("kept") == "all") work.kept = FileSelection::kAllFiles;
    return work;
  } catch (const Json::exception&) {
    throw FileError({folder, 0,
                     "the about.json in this folder is damaged; delete the folder, and grade that "
                     "submission again"});
  }
}

void Work::saveFactsIn(const fs::path& target) const {
  support::updateFile(target / "about.json",
                      textOf({{"name", handedIn.name},
                              {"source", handedIn.source},
                              {"place", place},
                              {"student", studentAsJson(handedIn.student)},
                              {"platform_notes", handedIn.notes},
                              {"unreadable", handedIn.unreadable},
                              {"elsewhere", handedIn.elsewhere},
                              {"time", handedIn.time},
                              {"words_on_lateness", handedIn.wordsOnLateness},
                              {"has_earlier_attempts", handedIn.hasEarlierAttempts},
                              {"kept", !kept                              ? "nothing"
                                       : kept == FileSelection::kAllFiles ? "all"
                                                                          : "code"},
                              {"checksum", checksum},
                              {"files", files},
                              {"left_out_files", leftOutFiles},
                              {"notes", notes},
                              {"doubts", doubts},
                              {"commits", commits},
                              {"histories", histories},
                              {"why_no_history", whyNoHistory}}));
}

std::string Work::checksumAsStored() const {
  std::string all = support::readAll(folder / "about.json");
  for (const submission::Upload& upload : storedFiles(*this)) {
    if (upload.kind == support::FileKind::kRegular && !submission::isClutter(upload.name))
      all += upload.name.native() + ' ' + support::checksumOf(support::readAll(upload.file)) + '\n';
  }
  return support::checksumOf(all);
}

std::vector<submission::Snapshot> Work::snapshots(
    const std::optional<submission::CommitWindow>& window, FileSelection wanted) const {
  if (!handedIn.unreadable.empty()) throw NeedsReview(handedIn.unreadable);
  if (window && !isClone())
    throw NeedsReview(
        "--deadline needs a git clone, and this is none. If the clone is in an archive, unpack it "
        "first. For work from a platform, set due in course.txt instead");
  const support::TemporaryFolder scratch;
  if (window) {
    const submission::Clone clone = storedClone(*this, scratch.path());
    std::vector<submission::Snapshot> found = clone.snapshotsIn(*window, wanted);
    if (!window->isCertainlyGit &&
        !clone.hasCommitted(filesAsHandedIn(*this, wanted).files, wanted))
      found.back().sources.doubts.emplace_back(
          "it has code that was never committed. To grade its files as they are, give it again "
          "without its .git");
    return found;
  }
  submission::Unpacked checkedOut = filesAsHandedIn(*this, wanted);
  try {
    if (isClone()) storedClone(*this, scratch.path()).addDoubtsTo(checkedOut, wanted);
  } catch (const NeedsReview&) {
    // Without a deadline, the files can be graded even if their history is damaged.
    return {{std::nullopt, checkedOut}};
  }
  return {{std::nullopt, checkedOut}};
}

std::string checksumOf(const submission::Submission& submission, FileSelection wanted) {
  std::string unreadable;
  const submission::Unpacked sources = tryToUnpack(submission, wanted, unreadable);
  return unreadable.empty() ? checksumOf(sources) : "";
}

}  // namespace twosat::grade
