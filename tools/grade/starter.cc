#include "tools/grade/starter.h"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "base/text.h"
#include "check/check.h"
#include "support/embedded.h"
#include "support/files.h"
#include "tools/grade/checksum.h"
#include "tools/grade/intake/source_text.h"
#include "tools/grade/large_cases.h"
#include "twosat/write.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

std::string embedded(std::string_view path) {
  return std::string(support::embeddedFiles().at(path));
}

void replace(std::string& text, const std::string& from, const std::string& to) {
  if (const std::size_t at = text.find(from); at != std::string::npos)
    text.replace(at, from.size(), to);
}

// Leaves out what needs our library: the lines that use the members for it, and the paragraphs
// about Part1 to Part3.
std::string withoutLibrary(const std::string& source) {
  std::istringstream lines(source + '\n');
  std::string text;
  std::string paragraph;
  for (std::string line; std::getline(lines, line);) {
    if (mentions(line, "huge_") || mentions(line, "hasEmptyClause_") || mentions(line, "<memory>"))
      continue;
    paragraph += line + '\n';
    if (!line.empty()) continue;
    if (paragraph != "\n" && !mentions(paragraph, "fileName")) text += paragraph;
    paragraph.clear();
  }
  replace(text, "\n\n};", "\n};");
  return text.substr(0, text.size() - 1);
}

// The solvers are written once, for streams. For the course, each stage opens its own file.
support::Files solverFor(Interface interface, std::string header, std::string source) {
  if (interface == Interface::kCourse) {
    int part = 0;
    for (const std::string stage : {"buildImplicationGraph", "findComponents", "findAssignment"}) {
      const std::string signature = "Part" + std::to_string(++part) + "(std::string fileName)";
      replace(header, stage + "(std::ostream& out)", signature);
      for (const char* parameter :
           {"(std::ostream& out) {", "([[maybe_unused]] std::ostream& out) {"})
        replace(source, stage + parameter, signature + " {\n  std::ofstream out(fileName);");
    }
    replace(header, "<ostream>", "<fstream>");
  }
  return {{"SatSolver.h", header}, {"SatSolver.cc", source}};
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

// The text gives the usual weights in the order of the parts, each as in "30 points".
void setPoints(std::string& text, const std::array<double, 3>& points) {
  std::size_t at = 0;
  for (std::size_t part = 0; part < points.size(); ++part) {
    const std::string usual = std::to_string(check::kPoints.at(part));
    at = text.find(usual + " points", at);
    if (at == std::string::npos) return;
    text.replace(at, usual.size(), formatScore(points.at(part)));
    at = text.find(" points", at);
  }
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
  if (!mentions(embedded("Main.cc"), "buildImplicationGraph")) {
    throw std::runtime_error(
        "this twosat was built with a course's Main.cc in place of ours; put ours back, run make, "
        "and give yours to grade --main");
  }
  return {{"Main.cc",
           embedded(interface == Interface::kStreams ? "Main.cc"
                                                     : "tools/grade/starter/course/Main.cc")},
          {"Makefile", embedded("tools/grade/starter/Makefile")}};
}

support::Files emptySolver(Interface interface) {
  return solverFor(interface, embedded("tools/grade/starter/SatSolver.h"),
                   embedded("tools/grade/starter/SatSolver.cc"));
}

// The stages of our own SatSolver, after a constructor that reads just the handout's format.
support::Files modelSolver(Interface interface) {
  const std::string ours = embedded("SatSolver.cc");
  const std::size_t stages = ours.find("// Stage 1.");
  if (stages == std::string::npos) {
    throw std::runtime_error(
        "this twosat was built with another SatSolver.cc in place of ours; put ours back and run "
        "make");
  }
  return solverFor(interface, withoutLibrary(embedded("SatSolver.h")),
                   embedded("tools/grade/starter/solution/reader.cc") + '\n' +
                       withoutLibrary(ours.substr(stages)));
}

bool isFromAKit(std::string text) {
  // The checksums of the Main.cc files and Makefiles in tests/released.
  constexpr std::array kEarlier = {"2241-548415687", "1373-2607173803", "3575-3006502697",
                                   "1886-815081521"};
  std::erase(text, '\r');
  if (std::ranges::find(kEarlier, checksumOf(text)) != kEarlier.end()) return true;
  return anyFileOf(officialFiles, [&](const std::string& file) { return file == text; });
}

bool isEmptySolver(const std::string& source) {
  const std::string code = bareCode(source);
  return anyFileOf(emptySolver, [&](const std::string& file) { return bareCode(file) == code; });
}

void writeStarter(const fs::path& folder, Interface interface, const support::Files& solver,
                  const std::array<double, 3>& points) {
  if (fs::exists(folder) && (!fs::is_directory(folder) || !fs::is_empty(folder))) {
    throw FileError({folder, 0, "this exists and is not an empty folder, so nothing was written"});
  }
  support::Files files = {
      {"README.md", embedded("tools/grade/starter/README.md")},
      {"check.sh", embedded("tools/grade/starter/check.sh")},
      {".gitattributes", embedded("tools/grade/starter/gitattributes")},
      {".gitignore", embedded("tools/grade/starter/gitignore")},
      {".github/workflows/test.yml", embedded("tools/grade/starter/workflow.yml")}};
  if (interface == Interface::kCourse)
    replace(files["README.md"], "a stream to write to, and saves it as",
            "the name of the file to write:");
  files.merge(officialFiles(interface));
  files.insert(solver.begin(), solver.end());
  for (const char* name : {"README.md", "SatSolver.cc", "check.sh"}) setPoints(files[name], points);
  for (const auto& [path, content] : support::embeddedFiles()) {
    if (path.starts_with("testcases/") || path.starts_with("expected/"))
      files.emplace(path, content);
  }
  for (const LargeCase& large : largeCases())
    addCase(large.name, large.make(large.variables), files);
  support::writeFiles(folder, files);
}

}  // namespace twosat::grade
