#include "tools/syntax/file_names.h"

#include <algorithm>
#include <set>
#include <utility>

#include "base/strings.h"
#include "support/course/pattern.h"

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

std::string withoutCopyNumber(const fs::path& name) {
  static const support::Pattern pattern(
      R"((.+?)(?: *\(\d+\)|-\d+|-[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})+((?:\.[A-Za-z7][\w+]*)*))");
  const auto parts = pattern.match(name);
  return parts.empty() ? name.native() : parts[1] + parts[2];
}

std::string looseName(const fs::path& path) {
  const fs::path name = lowerCase(withoutCopyNumber(path.filename()));
  return name.stem().native() + (isHeader(name)           ? ".h"
                                 : isImplementation(name) ? ".cc"
                                                          : name.extension().native());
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
