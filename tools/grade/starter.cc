#include "tools/grade/starter.h"

#include <zlib.h>

#include <algorithm>
#include <sstream>

#include "check/check.h"
#include "support/embedded.h"
#include "support/files.h"
#include "tools/grade/intake/source_text.h"
#include "twosat/generate.h"
#include "twosat/write.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

std::string embedded(std::string_view path) {
  return std::string(support::embeddedFiles().at(path));
}

Files solverIn(const std::string& folder) {
  return {{"SatSolver.h", embedded(folder + "SatSolver.h")},
          {"SatSolver.cc", embedded(folder + "SatSolver.cc")}};
}

// The chain x1 → ... → xn → ¬xn → ... → ¬x1, closed by the clause (x1) into one ring. Wherever a
// search starts, it goes 2n deep. The files are too large to keep, so they are made on demand.
void addDeepCase(Files& files) {
  Formula formula = generate(Family::kChain, 250'000);
  formula.addClause(Literal::positive(0));
  const ImplicationGraph graph(formula);
  const Components components = tarjan(graph);
  const auto add = [&](const std::string& path, auto write, const auto& content) {
    std::ostringstream text;
    write(text, content);
    files[path] = text.str();
  };
  add("testcases/input15.txt", writeClauseLines, formula);
  add("expected/" + check::stageFileName("input15", 1), writeGraph, graph);
  add("expected/" + check::stageFileName("input15", 2), writeComponents, components);
  add("expected/" + check::stageFileName("input15", 3), writeAssignment, assignFrom(components));
}

}  // namespace

Files officialFiles() {
  if (embedded("Main.cc").find("buildImplicationGraph") == std::string::npos) {
    throw std::runtime_error(
        "this twosat was built with a course's Main.cc in place of ours; put ours back and run "
        "make");
  }
  return {{"Main.cc", embedded("Main.cc")}, {"Makefile", embedded("tools/grade/starter/Makefile")}};
}

Files emptySolver() { return solverIn("tools/grade/starter/"); }

Files modelSolver() { return solverIn("tools/grade/starter/solution/"); }

bool isFromAKit(std::string text) {
  // The size and CRC-32 of each file that has changed since a release.
  using Fingerprint = std::pair<std::size_t, uLong>;
  constexpr std::array kEarlier = {Fingerprint{2241, 0x20B028C7},   // Main.cc of 1.0.0
                                   Fingerprint{1373, 0x9B6650AB}};  // its Makefile

  std::erase(text, '\r');
  const Fingerprint print{text.size(),
                          crc32_z(0, reinterpret_cast<const Bytef*>(text.data()), text.size())};
  if (std::ranges::find(kEarlier, print) != kEarlier.end()) return true;
  return std::ranges::any_of(officialFiles(),
                             [&](const auto& file) { return file.second == text; });
}

bool isEmptySolver(const std::string& source) {
  const std::string code = bareCode(source);
  return std::ranges::any_of(emptySolver(),
                             [&](const auto& file) { return bareCode(file.second) == code; });
}

void writeStarter(const fs::path& folder, const Files& solver) {
  if (fs::exists(folder) && (!fs::is_directory(folder) || !fs::is_empty(folder))) {
    throw FileError({folder, 0, "this exists and is not an empty folder, so nothing was written"});
  }
  Files files = {{"README.md", embedded("tools/grade/starter/README.md")},
                 {"check.sh", embedded("tools/grade/starter/check.sh")},
                 {".gitignore", embedded("tools/grade/starter/gitignore")},
                 {".github/workflows/test.yml", embedded("tools/grade/starter/workflow.yml")}};
  files.merge(officialFiles());
  files.insert(solver.begin(), solver.end());
  for (const auto& [path, content] : support::embeddedFiles()) {
    if (path.starts_with("testcases/") || path.starts_with("expected/"))
      files.emplace(path, content);
  }
  addDeepCase(files);
  writeFiles(folder, files);
}

void writeFiles(const fs::path& folder, const Files& files) {
  for (const auto& [path, content] : files) {
    support::createFolders((folder / path).parent_path());
    support::writeFile(folder / path, content);
  }
}

}  // namespace twosat::grade
