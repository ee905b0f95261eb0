#include "tools/kit/kit.h"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "base/text.h"
#include "check/check.h"
#include "support/checksum.h"
#include "support/embedded.h"
#include "support/files.h"
#include "support/source_text.h"
#include "support/template.h"
#include "tools/kit/large_cases.h"
#include "twosat/write.h"

namespace twosat::kit {
namespace {

namespace fs = std::filesystem;

std::string embedded(std::string_view path) {
  return std::string(support::embeddedFiles().at(path));
}

// The solvers are written once for both interfaces, which differ only between the lines "#ifdef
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

support::Files solverIn(const std::string& folder, Interface interface) {
  return {{"SatSolver.h", onlyFor(interface, embedded(folder + "/SatSolver.h"))},
          {"SatSolver.cc", onlyFor(interface, embedded(folder + "/SatSolver.cc"))}};
}

std::string filledIn(const std::string& text, const Points& points, Interface interface) {
  return support::fillTemplate(
      text,
      {{"points1", formatScore(points[0])},
       {"points2", formatScore(points[1])},
       {"points3", formatScore(points[2])},
       {"destination", interface == Interface::kCourse ? "the name of the file to write:"
                                                       : "a stream to write to, and saves it as"}});
}

// Whether a file of either interface's kit passes the test.
template <class Test>
bool anyFileOf(support::Files (*filesOf)(Interface), Test test) {
  return std::ranges::any_of(
      std::array{Interface::kStreams, Interface::kCourse}, [&](Interface interface) {
        return std::ranges::any_of(filesOf(interface),
                                   [&](const auto& file) { return test(file.second); });
      });
}

// These files are too large to keep, so they are made on demand.
void addCase(const std::string& name, const Formula& formula, support::Files& files) {
  const ImplicationGraph graph(formula);
  const Components components = tarjan(graph);
  const auto add = [&](const std::string& path, auto write, const auto& content) {
    std::ostringstream text;
    write(text, content);
    files[path] = text.str();
  };
  add("testcases/" + name + ".txt", writeClauseLines, formula);
  add("expected/" + check::stageFileName(name, 1), writeGraph, graph);
  add("expected/" + check::stageFileName(name, 2), writeComponents, components);
  add("expected/" + check::stageFileName(name, 3), writeAssignment, assignFrom(components));
}

}  // namespace

std::string formatScore(double score) {
  std::ostringstream text;
  text << std::round(100 * score) / 100;
  return text.str();
}

support::Files officialFiles(Interface interface) {
  return {{"Main.cc", embedded(interface == Interface::kStreams ? "tools/kit/cpp/streams/Main.cc"
                                                                : "tools/kit/cpp/course/Main.cc")},
          {"Makefile", embedded("tools/kit/cpp/Makefile")}};
}

support::Files emptySolver(Interface interface, const Points& points) {
  support::Files solver = solverIn("tools/kit/cpp/skeleton", interface);
  solver["SatSolver.cc"] = filledIn(solver["SatSolver.cc"], points, interface);
  return solver;
}

support::Files modelSolver(Interface interface) {
  return solverIn("tools/kit/cpp/solution", interface);
}

bool isFromAKit(std::string text) {
  // The checksums of the Main.cc files and Makefiles in tests/released.
  constexpr std::array kEarlier = {"2241-548415687", "1373-2607173803", "3575-3006502697",
                                   "1886-815081521", "2415-2466962587", "1887-964996769",
                                   "939-2903129942"};
  std::erase(text, '\r');
  if (std::ranges::find(kEarlier, support::checksumOf(text)) != kEarlier.end()) return true;
  return anyFileOf(officialFiles, [&](const std::string& file) { return file == text; });
}

bool isEmptySolver(const std::string& source) {
  const std::string code = support::bareCode(source);
  return anyFileOf([](Interface interface) { return emptySolver(interface); },
                   [&](const std::string& file) { return support::bareCode(file) == code; });
}

void writeStarter(const fs::path& folder, Interface interface, const support::Files& solver,
                  const Points& points) {
  if (fs::exists(folder) && (!fs::is_directory(folder) || !fs::is_empty(folder))) {
    throw FileError({folder, 0, "this exists and is not an empty folder, so nothing was written"});
  }
  support::Files files = {
      {"README.md", embedded("tools/kit/common/README.md")},
      {"check.sh", embedded("tools/kit/cpp/check.sh")},
      {".gitattributes", embedded("tools/kit/common/gitattributes")},
      {".gitignore", embedded("tools/kit/common/gitignore")},
      {".github/workflows/test.yml", embedded("tools/kit/common/workflow.yml")}};
  files["CMakeLists.txt"] = embedded("tools/kit/cpp/CMakeLists.txt");
  for (const char* name : {"README.md", "check.sh"})
    files[name] = filledIn(files[name], points, interface);
  files.merge(officialFiles(interface));
  files.insert(solver.begin(), solver.end());
  for (const auto& [path, content] : support::embeddedFiles()) {
    if (path.starts_with("testcases/") || path.starts_with("expected/"))
      files.emplace(path, content);
  }
  for (const LargeCase& large : largeCases())
    addCase(large.name, large.make(large.variables), files);
  support::writeFiles(folder, files);
}

}  // namespace twosat::kit
