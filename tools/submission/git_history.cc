#include "tools/submission/git_history.h"

#include <chrono>
#include <sstream>
#include <utility>

#include "base/strings.h"
#include "support/files.h"
#include "support/process.h"

namespace twosat::submission {
namespace {

namespace fs = std::filesystem;

bool isRealFolder(const fs::path& path) { return fs::is_directory(fs::symlink_status(path)); }
bool isRealFile(const fs::path& path) { return fs::is_regular_file(fs::symlink_status(path)); }

bool holdsItsOwnHistory(const fs::path& gitFolder) {
  return isRealFolder(gitFolder) && !fs::is_symlink(gitFolder / "objects") &&
         !fs::exists(gitFolder / "objects/info/alternates");
}

std::string firstLineOf(const std::string& text) { return text.substr(0, text.find('\n')); }

std::optional<fs::path> topGitFolderOf(const std::vector<Upload>& uploads) {
  const Upload* found = nullptr;
  for (const Upload& upload : uploads) {
    if (upload.name.filename() != ".git" || upload.file.empty()) continue;
    if (found == nullptr || upload.name.native().size() < found->name.native().size())
      found = &upload;
  }
  if (found == nullptr) return std::nullopt;
  for (const Upload& upload : uploads) {
    if (upload.name.filename() == ".git" &&
        !upload.name.native().starts_with((found->name.parent_path() / "").native()))
      throw NeedsReview("it holds several git clones side by side");
  }
  if (!holdsItsOwnHistory(found->file))
    throw NeedsReview("its git history is kept in another place; make an ordinary clone of it");
  return fs::absolute(found->file);
}

}  // namespace

// Git keeps submodules in .git/modules, unless the student made one in place.
std::vector<fs::path> gitFoldersOf(const std::vector<Upload>& uploads) {
  const std::optional<fs::path> top = topGitFolderOf(uploads);
  if (!top) return {};
  std::vector<fs::path> folders;
  for (const Upload& upload : uploads) {
    if (upload.name.filename() != ".git" || !isRealFolder(upload.file)) continue;
    folders.push_back(fs::absolute(upload.file));
    if (!isRealFolder(upload.file / "modules")) continue;
    for (const Upload& inner : listFolder(upload.file / "modules")) {
      if (isRealFolder(inner.file) && isRealFile(inner.file / "HEAD") &&
          isRealFolder(inner.file / "objects"))
        folders.push_back(fs::absolute(inner.file));
    }
  }
  std::erase_if(folders, [&](const fs::path& folder) {
    return folder == top || !holdsItsOwnHistory(folder);
  });
  folders.insert(folders.begin(), *top);
  return folders;
}

GitHistory::GitHistory(const fs::path& gitFolder, fs::path scratch)
    : objects_(gitFolder / "objects"), folder_(std::move(scratch)) {
  support::createFolders(folder_ / "refs");
  support::writeFiles(folder_, {{"info/attributes", "* -export-ignore -export-subst\n"}});
  std::vector<fs::path> names = {"HEAD", "packed-refs", "shallow"};
  for (const fs::path folder : {"refs", "reftable"}) {
    if (!isRealFolder(gitFolder / folder)) continue;
    for (const Upload& entry : listFolder(gitFolder / folder)) names.push_back(folder / entry.name);
  }
  for (const fs::path& name : names) {
    if (!isRealFile(gitFolder / name)) continue;
    support::createFolders((folder_ / name).parent_path());
    fs::copy_file(gitFolder / name, folder_ / name);
  }
  if (isRealFile(gitFolder / "config")) adoptFormats(gitFolder / "config");
}

void GitHistory::adoptFormats(const fs::path& config) {
  std::string ours = "[core]\nrepositoryformatversion = 1\n[extensions]\n";
  const auto adopts = [&](const std::string& key, const std::string& value) {
    const bool isSet =
        tryGit({"config", "--no-includes", "--file", config, "extensions." + key}) == value + '\n';
    if (isSet) ours += key + " = " + value + '\n';
    return isSet;
  };
  adopts("objectformat", "sha256");
  const bool usesReftable = adopts("refstorage", "reftable");
  support::writeFile(folder_ / "config", ours);
  if (usesReftable && !tryGit({"for-each-ref", "--count=1"}))
    throw NeedsReview(
        "its branches are stored in the reftable format, which the git here cannot read; clone it "
        "with --ref-format=files, or install git 2.45 or later in /usr");
}

std::optional<std::string> GitHistory::tryGit(std::vector<std::string> command,
                                              std::string* error) const {
  constexpr std::size_t kMostBytes = std::size_t{256} << 20;
  const auto end = std::chrono::steady_clock::now() + std::chrono::minutes(2);
  command.insert(command.begin(), "git");
  support::ProcessResult result = support::runProcess(
      command,
      {.folder = folder_,
       .environment = {{"PATH=/usr/local/bin:/usr/bin:/bin", "LC_ALL=C", "GIT_CONFIG_NOSYSTEM=1",
                        "GIT_NO_REPLACE_OBJECTS=1", "GIT_DIR=" + folder_.native(),
                        "GIT_OBJECT_DIRECTORY=" + objects_.native()}},
       .mustStop = [&](const support::ProcessResult& soFar) {
         return soFar.bytesPrinted > kMostBytes || std::chrono::steady_clock::now() > end;
       }});
  if (result.signal != 0) throw NeedsReview("its git history is too large to read");
  if (error != nullptr) *error = firstLineOf(result.err);
  return result.exitCode == 0 ? std::optional(std::move(result.out)) : std::nullopt;
}

std::string GitHistory::git(std::vector<std::string> command) const {
  std::string error;
  if (std::optional<std::string> out = tryGit(std::move(command), &error)) return std::move(*out);
  throw NeedsReview("it has no commit that git can read (" + printableLine(error, 200) + ')');
}

std::vector<Commit> GitHistory::commits() const {
  std::istringstream log(
      git({"log", "--topo-order", "--reverse", "--format=%H%n%at %ct%n%cI%n%S%n%P",
           "--ignore-missing", "--branches", "--remotes", "--tags", "HEAD", "--"}));
  std::vector<Commit> commits;
  for (Commit commit; std::getline(log, commit.id); commits.push_back(std::exchange(commit, {}))) {
    std::string times, parents;
    for (std::string* line : {&times, &commit.date, &commit.branch, &parents})
      std::getline(log, *line);
    if (!(std::istringstream(times) >> commit.authored >> commit.committed))
      throw NeedsReview("git cannot read the dates of commit " + commit.id);
    std::istringstream words(parents);
    for (std::string parent; words >> parent;) commit.parents.push_back(parent);
  }
  return commits;
}

std::string GitHistory::head() const {
  return firstLineOf(tryGit({"rev-parse", "--verify", "HEAD^{commit}"}).value_or(""));
}

std::set<std::string> GitHistory::tips() const {
  const std::vector<std::string> ids = splitAt(tryGit({"show-ref", "--hash"}).value_or(""), "\n");
  return {ids.begin(), ids.end()};
}

bool GitHistory::isOnABranch() const { return tryGit({"symbolic-ref", "HEAD"}).has_value(); }

bool GitHistory::has(const std::string& commit) const {
  return tryGit({"cat-file", "-e", commit + "^{commit}"}).has_value();
}

// From entries such as "160000 commit ID<tab>PATH".
std::vector<Submodule> GitHistory::submodulesOf(const std::string& commit) const {
  const std::string start = "160000 commit ";
  std::istringstream entries(git({"ls-tree", "-r", "-z", commit}));
  std::vector<Submodule> submodules;
  for (std::string entry; std::getline(entries, entry, '\0');) {
    const std::size_t tab = entry.find('\t');
    if (entry.starts_with(start))
      submodules.push_back({entry.substr(tab + 1), entry.substr(start.size(), tab - start.size())});
  }
  return submodules;
}

std::string GitHistory::filesOf(const std::string& commit, const std::string& prefix) const {
  return git({"archive", "--format=tar", "--prefix=" + prefix, commit});
}

void GitHistory::saveIn(const fs::path& folder) const {
  for (const auto& [from, to] : {std::pair(folder_, folder), {objects_, folder / "objects"}}) {
    for (const Upload& entry : isRealFolder(from) ? listFolder(from) : std::vector<Upload>()) {
      if (entry.kind != support::FileKind::kRegular || isClutter(entry.name)) continue;
      support::createFolders((to / entry.name).parent_path());
      fs::copy_file(entry.file, to / entry.name);
      // Git makes its objects read-only, and nobody could then copy a grade folder over this one.
      fs::permissions(to / entry.name, fs::perms::owner_write, fs::perm_options::add);
    }
  }
}

}  // namespace twosat::submission
