#include "support/source_text.h"

#include <algorithm>
#include <set>
#include <utility>

#include "base/strings.h"

namespace twosat::support {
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

std::string withoutComments(std::string source) {
  for (std::size_t at = 0; at < source.size(); ++at) {
    const std::string_view rest = std::string_view(source).substr(at);
    if (rest[0] == '"' || rest[0] == '\'') {
      for (++at; at < source.size() && source[at] != rest[0] && source[at] != '\n'; ++at)
        at += source[at] == '\\' ? 1 : 0;
    } else if (rest.starts_with("//") || rest.starts_with("/*")) {
      const std::size_t end = rest[1] == '/' ? rest.find_first_of("\r\n") : rest.find("*/", 2);
      const std::size_t length =
          end == std::string_view::npos ? rest.size() : end + (rest[1] == '/' ? 0 : 2);
      source.replace(at, length, length, ' ');
      at += length - 1;
    }
  }
  return source;
}

std::string bareCode(const std::string& source) {
  std::string code = withoutComments(source);
  std::erase_if(code, [](char c) { return mentions(" \t\r\n", {&c, 1}); });
  return code;
}

std::vector<Include> includesIn(const std::string& source) {
  const std::string code = withoutComments(source);
  const auto skipSpaces = [&](std::size_t at) {
    return std::min(code.find_first_not_of(" \t", at), code.size());
  };
  std::vector<Include> includes;
  for (std::size_t at = code.find('#'); at != std::string::npos; at = code.find('#', at + 1)) {
    const std::size_t word = skipSpaces(at + 1);
    if (code.compare(word, 7, "include") != 0) continue;
    const std::size_t open = skipSpaces(word + 7);
    if (code[open] != '"' && code[open] != '<') continue;
    at = std::min(code.find_first_of("\">\r\n", open + 1), code.size());
    if (code[at] == '"' || code[at] == '>')
      includes.push_back({open, code.substr(open + 1, at - open - 1), code[open] == '<'});
  }
  return includes;
}

}  // namespace twosat::support
