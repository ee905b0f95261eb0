#include "tools/submission/own_code.h"

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>
#include <utility>

#include "base/strings.h"
#include "support/course/code_page.h"
#include "tools/kit/kit.h"
#include "tools/submission/includes.h"
#include "tools/submission/unpack.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {
namespace {

namespace fs = std::filesystem;
using Names = std::set<std::string>;

// Files can use each other only within one language.
std::string languageOfFile(const fs::path& path) {
  return syntax::isHeader(path) || syntax::isImplementation(path)
             ? ".cc"
             : lowerCase(path.extension().native());
}

// The functions and classes that a file in C++ or Java has outside all braces but a namespace's.
Names outerNamesIn(const std::string& source) {
  Names names;
  int depth = 0;
  bool opensANamespace = false;
  std::string before;
  for (const syntax::Piece& piece : syntax::scan(source)) {
    if (!piece.isCode() || piece.afterHash) continue;
    if (depth == 0 && piece.text == "(") names.insert(before);
    if (depth == 0 && Names{"class", "interface", "enum", "record"}.contains(before))
      names.emplace(piece.text);
    if (piece.text == "{" && !opensANamespace) ++depth;
    if (piece.text == "}" && depth > 0) --depth;
    if (piece.text == "{" || piece.text == ";") opensANamespace = false;
    opensANamespace |= piece.text == "namespace";
    before = piece.text;
  }
  return names;
}

// A file is used if one that is used has one of these names. A header is used only if it is
// included. In a language that we cannot read, each file uses all others, through the empty name.
Names namesOfferedBy(const fs::path& path, const std::string& source) {
  if (syntax::isHeader(path) || syntax::looksLikeBackup(path.parent_path())) return {};
  const std::string language = languageOfFile(path);
  if (language == ".py")
    return {path.stem() == "__init__" ? path.parent_path().filename() : path.stem()};
  if (language != ".cc" && language != ".java") return {""};
  Names names = outerNamesIn(source);
  names.erase("");
  return names.contains("main") ? Names() : names;
}

Names namesUsedBy(const fs::path& path, const std::string& source) {
  Names names = {""};
  if (languageOfFile(path) == ".py") {
    for (const std::string& module : syntax::pythonImportsIn(source)) {
      for (std::string& name : splitAt(module, ".")) names.insert(std::move(name));
    }
    return names;
  }
  for (const syntax::Piece& piece : syntax::scan(source)) {
    if (piece.kind == syntax::Piece::Kind::kName) names.emplace(piece.text);
  }
  return names;
}

support::Files sourcesIn(const support::Files& files) {
  support::Files code;
  for (const auto& [path, bytes] : files) {
    if (!syntax::isCode(path) || kit::isSelfCheck(path) || isGenerated(path)) continue;
    std::string source = support::utf8OrWindows1252(decodedSource(bytes));
    if (source.find('\0') == std::string::npos) code[path] = std::move(source);
  }
  return code;
}

support::Files withoutOfficialFiles(support::Files code) {
  std::erase_if(code, [](const auto& file) { return kit::isOfficial(file.second); });
  return code;
}

}  // namespace

support::Files ownCodeOf(const support::Files& files, const std::vector<std::string>& starts) {
  const support::Files code = sourcesIn(files);
  const IncludeResolver includes(code);
  std::map<std::string, std::vector<std::string>> offerers;  // by language and name
  for (const auto& [path, source] : code) {
    for (const std::string& name : namesOfferedBy(path, source))
      offerers[languageOfFile(path) + ' ' + name].push_back(path);
  }
  support::Files own;
  for (std::vector<std::string> open = starts; !open.empty();) {
    const std::string path = std::move(open.back());
    open.pop_back();
    if (!code.contains(path) || !own.emplace(path, code.at(path)).second) continue;
    for (const syntax::Include& include : syntax::includesIn(code.at(path))) {
      if (const auto included = includes.resolve(path, include)) open.push_back(*included);
    }
    for (const std::string& name : namesUsedBy(path, code.at(path))) {
      if (const auto found = offerers.extract(languageOfFile(path) + ' ' + name))
        open.insert(open.end(), found.mapped().begin(), found.mapped().end());
    }
  }
  return withoutOfficialFiles(std::move(own));
}

support::Files ownCodeOf(const support::Files& files) {
  std::vector<std::string> solvers;
  for (const auto& [path, source] : files) {
    if (kit::isNamedLikeASolver(path) && !kit::isEmptySolver(source)) solvers.push_back(path);
  }
  return solvers.empty() ? withoutOfficialFiles(sourcesIn(files)) : ownCodeOf(files, solvers);
}

}  // namespace twosat::submission
