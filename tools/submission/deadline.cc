#include "tools/submission/deadline.h"

#include <chrono>
#include <regex>
#include <sstream>
#include <stdexcept>

#include "base/text.h"
#include "support/files.h"
#include "support/process.h"

namespace twosat::submission {
namespace {

namespace fs = std::filesystem;

// The .git that is nearest to the top. Any below it belong to libraries.
fs::path gitFolderOf(const Submission& submission) {
  const Upload* found = nullptr;
  for (const Upload& upload : submission.uploads) {
    if (upload.name.filename() != ".git" || upload.file.empty()) continue;
    if (found == nullptr || upload.name.native().size() < found->name.native().size())
      found = &upload;
  }
  if (found == nullptr)
    throw NeedsReview(
        "--deadline needs a git clone, and this is none. If the clone is in an archive, unpack it "
        "first");
  for (const Upload& upload : submission.uploads) {
    if (upload.name.filename() == ".git" &&
        !upload.name.native().starts_with((found->name.parent_path() / "").native()))
      throw NeedsReview("it holds several git clones side by side");
  }
  const fs::path objects = found->file / "objects";
  if (found->kind != support::FileKind::kFolder || fs::is_symlink(objects) ||
      fs::exists(objects / "info/alternates"))
    throw NeedsReview("its git history is kept in another place; make an ordinary clone of it");
  return fs::absolute(found->file);
}

// A repository of our own that borrows the clone's objects and has copies of its branches. Git
// never sees the clone's configuration or hooks, so they cannot make it run anything.
class History {
 public:
  History(const fs::path& clone, fs::path scratch)
      : objects_(clone / "objects"), folder_(std::move(scratch)) {
    support::createFolders(folder_ / "refs/heads");
    support::createFolders(folder_ / "info");
    support::writeFile(folder_ / "info/attributes", "* -export-ignore -export-subst\n");
    std::vector<fs::path> names = {"HEAD", "packed-refs", "shallow"};
    if (fs::is_directory(fs::symlink_status(clone / "refs/heads"))) {
      for (const Upload& branch : listFolder(clone / "refs/heads"))
        names.push_back("refs/heads" / branch.name);
    }
    for (const fs::path& name : names) {
      if (!fs::is_regular_file(fs::symlink_status(clone / name))) continue;
      support::createFolders((folder_ / name).parent_path());
      fs::copy_file(clone / name, folder_ / name);
    }
  }

  // Returns what git prints.
  std::string git(std::vector<std::string> command) const {
    constexpr std::size_t kMostBytes = std::size_t{256} << 20;
    const auto end = std::chrono::steady_clock::now() + std::chrono::minutes(2);
    command.insert(command.begin(), "git");
    const support::ProcessResult result = support::runProcess(
        command,
        {.folder = folder_,
         .environment = {{"PATH=/usr/local/bin:/usr/bin:/bin", "LC_ALL=C", "GIT_CONFIG_NOSYSTEM=1",
                          "GIT_NO_REPLACE_OBJECTS=1", "GIT_DIR=" + folder_.native(),
                          "GIT_OBJECT_DIRECTORY=" + objects_.native()}},
         .mustStop = [&](const support::ProcessResult& soFar) {
           return soFar.bytesPrinted > kMostBytes || std::chrono::steady_clock::now() > end;
         }});
    if (result.signal != 0) throw NeedsReview("its git history is too large to read");
    if (result.exitCode != 0)
      throw NeedsReview("it has no commit that git can read (" +
                        printableLine(result.err.substr(0, result.err.find('\n')), 200) + ')');
    return result.out;
  }

 private:
  fs::path objects_;
  fs::path folder_;
};

}  // namespace

std::time_t parseDeadline(const std::string& text) {
  static const std::regex pattern(
      R"((\d{4})-(\d\d)-(\d\d)[T ](\d\d):([0-5]\d)(?::([0-5]\d))?(Z|([+-])([01]\d)(?::?([0-5]\d))?)?)");
  std::smatch parts;
  const auto number = [&](std::size_t part) {
    return parts[part].matched ? std::stoi(parts[part]) : 0;
  };
  if (std::regex_match(text, parts, pattern)) {
    std::tm time = {};
    time.tm_year = number(1) - 1900;
    time.tm_mon = number(2) - 1;
    time.tm_mday = number(3);
    time.tm_hour = number(4);
    time.tm_min = number(5);
    time.tm_sec = number(6);
    time.tm_isdst = -1;
    const int offset = (parts[8] == "-" ? -60 : 60) * (60 * number(9) + number(10));
    const std::time_t deadline = parts[7].matched ? timegm(&time) - offset : std::mktime(&time);
    // Both functions turn a time that does not exist, such as 30 February, into another.
    if (time.tm_mon == number(2) - 1 && time.tm_mday == number(3) && time.tm_hour == number(4))
      return deadline;
  }
  throw std::invalid_argument("--deadline: " + quote(text) +
                              " is not a date and time such as 2026-12-14T23:59+03:00");
}

Submission asOfDeadline(Submission submission, std::time_t deadline, const fs::path& scratch) {
  const History history(gitFolderOf(submission), scratch / "git");
  // Only the branch's own commits count. Those that were merged into it later were not yet part of
  // it.
  std::istringstream log(
      history.git({"log", "--first-parent", "--format=%H %ct %cI", "HEAD", "--"}));
  std::string commit;
  std::string date;
  std::time_t time = 0;
  std::string lastDate;
  while (log >> commit >> time >> date && time > deadline) {
    if (lastDate.empty()) lastDate = date;
  }
  if (!log)
    throw NeedsReview("there is no commit by the deadline; the oldest one in this clone is from " +
                      date);

  std::string note = "Graded as of commit " + commit.substr(0, 10) + " from " + date +
                     ", the last by the deadline.";
  if (const auto later = std::stoull(history.git({"rev-list", "--count", commit + "..HEAD", "--"}));
      later > 0)
    note += " This leaves out " + counted(later, "later commit") + ", up to " + lastDate + '.';
  submission.notes.push_back(note);
  support::writeFile(scratch / "commit.tar", history.git({"archive", "--format=tar", commit}));
  submission.uploads = {{"", support::FileKind::kRegular, scratch / "commit.tar"}};
  return submission;
}

}  // namespace twosat::submission
