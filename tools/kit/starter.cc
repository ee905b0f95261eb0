#include "tools/kit/starter.h"

#include <sstream>
#include <string>

#include "check/check.h"
#include "support/embedded.h"
#include "support/template.h"
#include "tools/kit/code.h"
#include "tools/kit/large_cases.h"
#include "twosat/write.h"

namespace twosat::kit {
namespace {

namespace fs = std::filesystem;

std::string filledIn(const std::string& path, const Settings& settings) {
  auto values = settings.asText();
  values["destination"] = settings.edition.interface == Interface::kCourse
                              ? "the name of the file to write:"
                              : "a stream to write to, and saves it as";
  return support::fillTemplate(kitFile(path), values);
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

void writeStarter(const fs::path& folder, const Settings& settings, const support::Files& solver) {
  if (fs::exists(folder) && (!fs::is_directory(folder) || !fs::is_empty(folder))) {
    throw FileError({folder, 0, "this exists and is not an empty folder, so nothing was written"});
  }
  support::Files files = {{"README.md", filledIn("common/README.md", settings)},
                          {kSettingsFile, filledIn("common/course.txt", settings)},
                          {"check.py", kitFile("common/check.py")},
                          {".gitattributes", kitFile("common/gitattributes")},
                          {".gitignore", kitFile("common/gitignore")},
                          {".github/workflows/test.yml", kitFile("common/workflow.yml")}};
  if (settings.edition.language == Language::kCpp)
    files["CMakeLists.txt"] = kitFile("cpp/CMakeLists.txt");
  files[officialMainOf(settings.edition)] = mainProgram(settings.edition);
  files.merge(officialFiles(settings.edition));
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
