#include "tools/grade/intake/project.h"

#include <algorithm>
#include <set>

#include "base/text.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

// Of several solvers, the one nearest the top wins, unless it is the kit's empty one.
std::optional<std::string> findRoot(Unpacked& submission) {
  std::set<std::tuple<bool, std::ptrdiff_t, std::string>> candidates;
  for (const auto& [path, content] : submission.files) {
    const fs::path name = fs::path(path).filename();
    if (name != "SatSolver.cc" && name != "SatSolver.cpp") continue;
    candidates.emplace(isFromAKit(content), std::ranges::count(path, '/'), path);
  }
  if (candidates.empty()) return std::nullopt;
  const std::string best = std::get<2>(*candidates.begin());
  if (candidates.size() > 1) {
    submission.notes.push_back("There are " + std::to_string(candidates.size()) +
                               " solvers in the submission; " + printableLine(best) +
                               " was graded.");
  }
  const std::string root = best.substr(0, best.rfind('/') + 1);
  if (best.ends_with(".cpp")) submission.files.erase(root + "SatSolver.cc");
  return root;
}

// The build needs two names for itself. And an archive can name both a file and something inside
// it, which a disk cannot hold.
bool isInTheWay(const std::string& path, const Files& files) {
  if (path.starts_with("project3/") || path.starts_with("objects/")) return true;
  fs::path parent = fs::path(path).parent_path();
  while (!parent.empty() && !files.contains(parent)) parent = parent.parent_path();
  return !parent.empty();
}

// make cannot handle every name, so the Makefile skips such files. A file with a plain name
// includes them instead.
void wrapOddNames(Files& files) {
  const auto isPlain = [](char c) {
    return isLetter(c) || isDigit(c) || std::string_view("._/-").find(c) != std::string_view::npos;
  };
  Files wrappers;
  for (const auto& [path, content] : files) {
    if (!path.ends_with(".cc") && !path.ends_with(".cpp")) continue;
    if (std::ranges::all_of(path, isPlain) || path.find_first_of("\"\n\r") != std::string::npos)
      continue;
    wrappers["wrapped-" + std::to_string(wrappers.size()) + ".cc"] = "#include \"" + path + "\"\n";
  }
  files.merge(wrappers);
}

}  // namespace

Unpacked cleanProject(Unpacked submission) {
  const std::optional<std::string> root = findRoot(submission);
  Unpacked project{{}, std::move(submission.notes), std::move(submission.doubts)};
  if (!root) return project;
  for (auto& [path, content] : submission.files) {
    if (path.starts_with(*root)) project.files[path.substr(root->size())] = std::move(content);
  }
  for (const auto& [name, official] : officialFiles()) {
    if (project.files.contains(name) && !isFromAKit(project.files[name])) {
      project.notes.push_back("Your " + name +
                              " differs from the official one, which was used instead.");
    }
    project.files[name] = official;
  }
  std::erase_if(project.files,
                [&](const auto& file) { return isInTheWay(file.first, project.files); });
  wrapOddNames(project.files);
  return project;
}

}  // namespace twosat::grade
