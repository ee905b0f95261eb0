#include "tools/kit/code.h"

#include <algorithm>
#include <sstream>

#include "base/strings.h"
#include "support/embedded.h"
#include "tools/syntax/syntax.h"

namespace twosat::kit {
namespace {

// The C++ solvers are written once for both interfaces, which differ only between the lines "#ifdef
// COURSE_INTERFACE", "#else" and "#endif". A student gets one interface, without those lines.
std::string onlyFor(Interface interface, const std::string& source) {
  std::istringstream lines(source);
  std::string text;
  bool wanted = true;
  for (std::string line; std::getline(lines, line);) {
    if (line == "#ifdef COURSE_INTERFACE") {
      wanted = interface == Interface::kCourse;
    } else if (line == "#else") {
      wanted = !wanted;
    } else if (line == "#endif") {
      wanted = true;
    } else if (wanted) {
      text += line + '\n';
    }
  }
  return text;
}

// By their paths from that folder of tools/kit.
support::Files kitFilesIn(const std::string& folder) {
  const std::string start = "tools/kit/" + folder + '/';
  support::Files files;
  for (const auto& [path, source] : support::embeddedFiles()) {
    if (path.starts_with(start)) files.emplace(path.substr(start.size()), source);
  }
  return files;
}

support::Files solverIn(const std::string& subfolder, Edition edition) {
  support::Files files = kitFilesIn(nameOf(edition.language) + ('/' + subfolder));
  for (auto& [path, source] : files) source = onlyFor(edition.interface, source);
  return files;
}

// Whether a file of any edition passes the test.
template <class Test>
bool anyFileOf(support::Files (*filesOf)(Edition), Test test) {
  return std::ranges::any_of(kEditions, [&](Edition edition) {
    return std::ranges::any_of(filesOf(edition),
                               [&](const auto& file) { return test(file.second); });
  });
}

}  // namespace

std::string kitFile(const std::string& path) {
  return std::string(support::embeddedFiles().at("tools/kit/" + path));
}

std::string mainProgram(Edition edition) {
  const LanguageFacts facts = factsOf(edition.language);
  std::string folder = std::string(facts.name) + '/';
  if (edition.language == Language::kCpp) folder += std::string(nameOf(edition.interface)) + '/';
  return kitFile(folder + facts.mainFile);
}

std::string officialMainOf(Edition edition) {
  return std::string(".official/") + factsOf(edition.language).mainFile;
}

support::Files officialFiles(Edition edition) {
  support::Files files = {{factsOf(edition.language).mainFile, mainProgram(edition)}};
  if (edition.language == Language::kCpp) files["Makefile"] = kitFile("cpp/Makefile");
  return files;
}

support::Files selfCheck() {
  support::Files files = kitFilesIn("common");
  std::erase_if(files, [](const auto& file) { return !isSelfCheck(file.first); });
  return files;
}

support::Files emptySolver(Edition edition) { return solverIn("skeleton", edition); }

support::Files modelSolver(Edition edition) { return solverIn("solution", edition); }

bool isOfficial(std::string text) {
  std::erase(text, '\r');
  return anyFileOf(officialFiles, [&](const std::string& file) { return file == text; });
}

bool isSelfCheck(const std::filesystem::path& path) {
  return syntax::looseName(path) == "check.py" ||
         std::find(path.begin(), path.end(), "twosat_check") != path.end();
}

bool isNamedLikeASolver(const std::filesystem::path& path) {
  const std::string name = syntax::looseName(path);
  return std::ranges::any_of(kLanguages, [&](Language language) {
    return name == lowerCase(factsOf(language).solverFile);
  });
}

bool isEmptySolver(const std::string& source) {
  const std::string code = syntax::bareCode(source);
  return anyFileOf(emptySolver,
                   [&](const std::string& file) { return syntax::bareCode(file) == code; });
}

}  // namespace twosat::kit
