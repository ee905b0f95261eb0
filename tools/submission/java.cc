#include "tools/submission/java.h"

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "base/strings.h"
#include "support/course/code_page.h"
#include "tools/submission/unpack.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {
namespace {

// A file that is not UTF-8 is in some code page. Which one matters only to comments and messages.
std::string javaSourceIn(const std::string& bytes) {
  return support::utf8OrWindows1252(decodedSource(bytes));
}

// What stands outside all braces: the words, with "a.b.C" as one.
std::vector<std::string> outerWordsOf(const std::string& source) {
  std::vector<std::string> words(1);
  int depth = 0;
  char quote = 0;
  const std::string code = syntax::withoutComments(source);
  for (std::size_t at = 0; at < code.size(); ++at) {
    const char c = code[at];
    if (quote != 0) {
      at += c == '\\' ? 1 : 0;
      if (c == quote) quote = 0;
    } else if (depth == 0 && (isNameCharacter(c) || c == '.' || c == '$' || (c & 0x80) != 0)) {
      words.back() += c;
    } else {
      if (c == '"' || c == '\'') quote = c;
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (!words.back().empty()) words.emplace_back();
    }
  }
  return words;
}

bool isOneOf(const std::string& word, std::initializer_list<std::string_view> choices) {
  return std::ranges::find(choices, word) != choices.end();
}

struct JavaOutline {
  std::string package;
  std::string publicClass;
  std::vector<std::string> imports;

  explicit JavaOutline(const std::string& source) {
    constexpr std::size_t kLongestName = 200;
    std::vector<std::string> words = outerWordsOf(source);
    std::erase_if(words, [](const std::string& word) {
      return isOneOf(word, {"static", "final", "abstract", "sealed"}) || word.starts_with('.') ||
             mentions(word, "..") || word.size() > kLongestName;
    });
    for (std::size_t i = 1; i < words.size(); ++i) {
      if (words[i - 1] == "package") package = words[i];
      if (words[i - 1] == "import") imports.push_back(words[i]);
      if (i >= 2 && words[i - 2] == "public" &&
          isOneOf(words[i - 1], {"class", "interface", "enum", "record"}))
        publicClass = words[i];
    }
  }

  bool isUnitTest() const {
    return std::ranges::any_of(imports, [](const std::string& name) {
      return name.starts_with("org.junit.") || name.starts_with("junit.") ||
             name.starts_with("org.testng.");
    });
  }
};

}  // namespace

std::string folderOfPackage(std::string package) {
  std::ranges::replace(package, '.', '/');
  return package.empty() || package.ends_with('/') ? package : package + '/';
}

std::string javaPackageOf(const std::string& source) {
  return JavaOutline(javaSourceIn(source)).package;
}

support::Files inJavacsLayout(const support::Files& files, const std::string& favourite) {
  support::Files laidOut;
  std::map<std::string, std::pair<bool, std::size_t>> bestLikeness;  // by place
  for (const auto& [path, bytes] : files) {
    const std::string name = std::filesystem::path(path).filename();
    if (!name.ends_with(".java") || name == "module-info.java") continue;
    std::string source = javaSourceIn(bytes);
    const JavaOutline outline(source);
    if (outline.isUnitTest() && path != favourite) continue;
    const std::string place = folderOfPackage(outline.package) +
                              (outline.publicClass.empty() ? name : outline.publicClass + ".java");
    const std::pair likeness(path == favourite || !syntax::looksLikeBackup(path),
                             commonStart(path, favourite).size());
    if (laidOut.contains(place) && likeness <= bestLikeness[place]) continue;
    bestLikeness[place] = likeness;
    laidOut[place] = std::move(source);
  }
  return laidOut;
}

void addJavaMain(support::Files& files, const std::string& main, const std::string& package) {
  files["Main.java"] = main;
  if (package.empty()) return;
  // On the first line, so that the others keep their numbers.
  files[folderOfPackage(package) + "Main.java"] = "package " + package + "; " + main;
  files["Main.java"] =
      "public class Main { public static void main(String[] args) throws Exception { " + package +
      ".Main.main(args); } }\n";
}

std::vector<std::string> foreignImportsIn(const support::Files& files) {
  std::set<std::string> roots = {"java", "javax", "jdk", "sun", "com.sun", "org.w3c", "org.xml"};
  std::vector<std::string> imports;
  for (const auto& [path, source] : files) {
    const JavaOutline outline(source);
    if (!outline.package.empty()) roots.insert(outline.package);
    imports.insert(imports.end(), outline.imports.begin(), outline.imports.end());
  }
  std::erase_if(imports, [&](const std::string& name) {
    return std::ranges::any_of(roots,
                               [&](const auto& root) { return name.starts_with(root + '.'); });
  });
  return imports;
}

}  // namespace twosat::submission
