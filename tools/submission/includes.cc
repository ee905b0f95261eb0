#include "tools/submission/includes.h"

#include <algorithm>
#include <iterator>
#include <tuple>
#include <utility>

#include "tools/kit/kit.h"

namespace twosat::submission {

namespace fs = std::filesystem;

IncludeResolver::IncludeResolver(const support::Files& files) : files_(files) {
  for (const auto& [path, content] : files) byLooseName_.emplace(syntax::looseName(path), path);
}

std::optional<std::string> IncludeResolver::resolve(const fs::path& from,
                                                    const syntax::Include& include) const {
  std::string name = include.name;
  std::ranges::replace(name, '\\', '/');
  const fs::path asWritten = (from.parent_path() / name).lexically_normal();

  // The lowest rank wins. The kit's untouched header gives way to the student's own.
  const auto rank = [&](const fs::path& path) {
    const auto shared = std::distance(
        path.begin(), std::mismatch(path.begin(), path.end(), from.begin(), from.end()).first);
    const bool besideIt = path.parent_path() == asWritten.parent_path();
    const bool empty = kit::isEmptySolver(files_.at(path));
    return std::tuple(!besideIt, besideIt && empty, path != asWritten,
                      syntax::looksLikeBackup(path.lexically_relative(from.parent_path())), -shared,
                      empty, !('/' + path.native()).ends_with('/' + name));
  };
  std::optional<std::string> best;
  const auto [first, last] = byLooseName_.equal_range(syntax::looseName(name));
  for (auto entry = first; entry != last; ++entry) {
    const std::string& path = entry->second;
    // <queue.h> means the system's, whatever a Queue.h of the student's may hold.
    const bool fits =
        !include.inBrackets || entry->first == "satsolver.h" || ('/' + path).ends_with('/' + name);
    if (fits && path != from && (!best || rank(path) < rank(*best))) best = path;
  }
  return best;
}

std::set<std::string> IncludeResolver::reachedFrom(const std::string& file) const {
  std::set<std::string> reached = {file};
  for (std::vector<std::string> open = {file}; !open.empty();) {
    const std::string from = std::move(open.back());
    open.pop_back();
    for (const syntax::Include& include : syntax::includesIn(files_.at(from))) {
      const std::optional<std::string> target = resolve(from, include);
      if (target && reached.insert(*target).second) open.push_back(*target);
    }
  }
  return reached;
}

}  // namespace twosat::submission
