#include "tools/submission/versions.h"

#include <algorithm>
#include <sstream>
#include <stdexcept>
#include <vector>

#include "base/strings.h"
#include "support/course/pattern.h"
#include "support/process.h"

namespace twosat::submission {
namespace {

// Versions are compared by one number: 11 for Python 3.11, and 17 for Java 17. It is 0 for a
// program that is not installed.
int numberOfVersion(const std::string& text) {
  static const support::Pattern pattern(R"((?:^|Python |javac )(?:3\.)?(\d{1,3}))");
  const auto parts = pattern.search(text);
  return parts.empty() ? 0 : std::stoi(parts[1]);
}

int installedPython(const std::string& program) {
  return numberOfVersion(support::runProcess({"env", program, "--version"}).out);
}

int installedJava() {
  return numberOfVersion(
      support::runProcess({"env", std::string("PATH=") + sandbox::kPath, "javac", "-version"}).out);
}

std::string inOneLine(const std::string& text) {
  std::istringstream words(text);
  std::string line;
  for (std::string word; words >> word;) {
    if (word.find_first_not_of("^~") != std::string::npos) line.append(word) += ' ';
  }
  return printableLine(trimmed(line), 300);
}

}  // namespace

std::string versionForANewKit(kit::Language language) {
  if (language == kit::Language::kPython)
    return "3." + std::to_string(std::max(installedPython("python3"), 9));
  return language == kit::Language::kJava ? std::to_string(std::max(installedJava(), 11)) : "";
}

void settleForWhatIsInstalled(Toolchain& toolchain) {
  const std::string installed = versionForANewKit(toolchain.edition.language);
  if (numberOfVersion(installed) < numberOfVersion(toolchain.version))
    toolchain.version = installed;
}

void requireJava(const std::string& version) {
  if (const int installed = installedJava(); installed < numberOfVersion(version))
    throw std::runtime_error("course.txt promises Java " + version + ", but the JDK in /usr has " +
                             std::to_string(installed) + ". Install a later one");
}

std::optional<std::string> choosePython(Toolchain& toolchain) {
  const std::string& version = toolchain.version;
  if (toolchain.edition.language != kit::Language::kPython || version.empty()) return std::nullopt;
  const int wanted = numberOfVersion(version);
  const int usual = installedPython(toolchain.python);
  // If there is no Python at all, requireInstalled() says so.
  if (usual == wanted || usual == 0) return std::nullopt;
  if (installedPython("python" + version) == wanted) {
    toolchain.python = "python" + version;
    return std::nullopt;
  }
  const std::string problem = "course.txt promises Python " + version + ", but python3 is 3." +
                              std::to_string(usual) + " and there is no python" + version;
  if (usual < wanted) throw std::runtime_error(problem + ". Install it, or put it in your PATH");
  return problem + ", so the later version is used";
}

std::optional<std::string> doubtAboutTheVersion(const std::string& err) {
  static const support::Pattern newerPython(
      R"(^(Sorry: )?((Syntax|Indentation|Tab|Import)Error: |AttributeError: module ))");
  // Java 21 gave these methods to lists, and javac itself knows of some later syntax.
  static const support::Pattern newerJava(
      R"(method ((get|add|remove)(First|Last)|reversed)\(|preview feature|supported in -source)");
  // The first module of a traceback is the main program, and a second one is being imported.
  bool cannotLoad = err.find(", in <module>") != err.rfind(", in <module>") &&
                    err.find("Traceback") == err.rfind("Traceback");
  for (const std::string& line : splitAt(err, "\n")) {
    if (!newerJava.search(line).empty()) return "it may need a later Java: " + inOneLine(line);
    cannotLoad |= !newerPython.search(line).empty();
  }
  if (!cannotLoad) return std::nullopt;
  const std::size_t frame = err.rfind("File \"");
  return "Python cannot load it, which may be due to its version: " +
         inOneLine(err.substr(frame == std::string::npos ? 0 : frame));
}

}  // namespace twosat::submission
