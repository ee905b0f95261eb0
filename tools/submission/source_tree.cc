#include "tools/submission/source_tree.h"

#include <algorithm>

#include "base/strings.h"

namespace twosat::submission {
namespace {

std::string commonFolder(const std::set<std::string>& paths) {
  return folderOf(commonStart(*paths.begin(), *paths.rbegin()));
}

// The build needs these two names for itself.
bool isReserved(std::string_view path) {
  return path.starts_with("project3/") || path.starts_with("objects/");
}

}  // namespace

SourceTree::SourceTree(const support::Files& files, const IncludeResolver& includes,
                       const SolverChoice& choice)
    : files_(files),
      includes_(includes),
      choice_(choice),
      needed_(includes.reachedFrom(choice.solver)),
      root_(commonFolder(needed_)) {
  const bool clashes = std::ranges::any_of(
      needed_, [&](const std::string& path) { return isReserved(path.substr(root_.size())); });
  if (clashes) newRoot_ = "yours/";
  for (const std::string& path : needed_) {
    if (definesSolverClass(files_.at(path))) header_ = path;
  }
}

support::Files SourceTree::placedFiles(Repairs& repairs) const {
  support::Files placed;
  for (const auto& [path, source] : files_) {
    if (belongs(path)) placed[placeOf(path)] = withIncludesMended(path, repairs);
    noteIfASecondVersion(path, repairs);
  }
  return placed;
}

bool SourceTree::belongs(const std::string& path) const {
  if (needed_.contains(path)) return true;
  if (!path.starts_with(root_) || isReserved(placeOf(path)) || syntax::looseName(path) == "main.cc")
    return false;
  const std::string folder = folderOf(path);
  const auto isOurs = [&](const std::string& place) {
    return std::ranges::any_of(needed_,
                               [&](const std::string& file) { return file.starts_with(place); });
  };
  return (isOurs(folder) || !syntax::looksLikeBackup(folder.substr(root_.size()))) &&
         std::ranges::none_of(choice_.others, [&](const std::string& other) {
           return path == other || (path.starts_with(folderOf(other)) && !isOurs(folderOf(other)));
         });
}

void SourceTree::noteIfASecondVersion(const std::string& path, Repairs& repairs) const {
  if (!syntax::isHeader(path) || needed_.contains(path)) return;
  for (const std::string& used : needed_) {
    if (folderOf(used) != folderOf(path) || syntax::looseName(used) != syntax::looseName(path))
      continue;
    if (!kit::isEmptySolver(files_.at(path)) &&
        syntax::bareCode(files_.at(path)) != syntax::bareCode(files_.at(used)))
      repairs.headers.push_back({used, path});
  }
}

// From the last to the first, so that the offsets stay true. Line numbers do not change.
std::string SourceTree::withIncludesMended(const std::string& path, Repairs& repairs) const {
  std::string source = files_.at(path);
  std::vector<syntax::Include> all = syntax::includesIn(source);
  std::ranges::reverse(all);
  for (const syntax::Include& include : all) {
    const std::optional<std::string> target = includes_.resolve(path, include);
    if (!target || !belongs(*target)) continue;
    const std::string relative = std::filesystem::path(*target).lexically_relative(
        std::filesystem::path(path).parent_path());
    source.replace(include.offset, include.name.size() + 2, '"' + relative + '"');
    const bool asWritten = std::filesystem::path(include.name).lexically_normal() == relative ||
                           root_ + include.name == *target;
    if (!asWritten && needed_.contains(path))
      repairs.includes.push_back({target->substr(root_.size()), include.name});
  }
  return source;
}

const std::string* SourceTree::ownCopyOf(const std::string& name) const {
  const std::string* nearest = nullptr;
  for (const auto& [path, source] : files_) {
    if (syntax::looseName(path) == syntax::looseName(name) &&
        (choice_.solver.starts_with(folderOf(path))))
      nearest = &source;
  }
  return nearest;
}

}  // namespace twosat::submission
