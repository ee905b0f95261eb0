#include "tools/syntax/file_names.h"

#include <algorithm>
#include <set>
#include <utility>

#include "base/strings.h"

namespace twosat::syntax {
namespace {

namespace fs = std::filesystem;

bool endsInOneOf(const fs::path& path, std::initializer_list<std::string_view> endings) {
  return std::ranges::find(endings, lowerCase(path.extension().string())) != endings.end();
}

}  // namespace

bool isHeader(const fs::path& path) {
  return endsInOneOf(path, {".h", ".hpp", ".hh", ".hxx", ".h++", ".inc", ".inl", ".ipp", ".tpp"});
}

bool isImplementation(const fs::path& path) {
  return endsInOneOf(path, {".cc", ".cpp", ".cxx", ".c++", ".c"});
}

bool isOtherLanguage(const fs::path& path) {
  return endsInOneOf(
      path, {".py",  ".ipynb", ".java", ".jar",  ".kt",    ".scala", ".cs",  ".fs",  ".js",
             ".mjs", ".ts",    ".go",   ".rs",   ".swift", ".hs",    ".ml",  ".rb",  ".pl",
             ".php", ".lua",   ".jl",   ".r",    ".m",     ".pas",   ".rkt", ".scm", ".lisp",
             ".clj", ".erl",   ".ex",   ".dart", ".zig",   ".nim"});
}

bool isCode(const fs::path& path) {
  return isHeader(path) || isImplementation(path) || isOtherLanguage(path);
}

std::string looseName(const fs::path& path) {
  std::string stem = lowerCase(path.stem().string());
  const bool bracket = stem.ends_with(')');
  const std::size_t last = stem.size() - (bracket ? 2 : 1);
  const std::size_t mark = stem.find_last_not_of("0123456789", last);
  if (mark != std::string::npos && mark > 0 && mark < last && stem[mark] == (bracket ? '(' : '-'))
    stem.erase(stem.find_last_not_of(' ', mark - 1) + 1);
  return stem + (isHeader(path)           ? ".h"
                 : isImplementation(path) ? ".cc"
                                          : path.extension().string());
}

bool looksLikeBackup(const fs::path& path) {
  const std::set<std::string> labels = {"backup", "backups", "bak",   "bkp",      "old",
                                        "older",  "copy",    "orig",  "previous", "prev",
                                        "draft",  "trash",   "unused"};
  std::string word;
  for (const char c : lowerCase(path.string()) + '/') {
    if (isLetter(c)) {
      word += c;
    } else if (labels.contains(std::exchange(word, {}))) {
      return true;
    }
  }
  return false;
}

}  // namespace twosat::syntax
