#include "tools/kit/starter.h"

#include <sstream>
#include <string>

#include "check/check.h"
#include "support/course/pack.h"
#include "support/embedded.h"
#include "tools/kit/code.h"
#include "tools/kit/large_cases.h"
#include "twosat/write.h"

namespace twosat::kit {
namespace {

namespace fs = std::filesystem;

// Of a large case, check.py needs only the expected assignment. The other two files would be
// several times the size of the rest of the kit.
void addLargeCase(const LargeCase& large, support::Files& files) {
  const Formula formula = large.make(large.variables);
  std::ostringstream input;
  writeClauseLines(input, formula);
  files["testcases/" + std::string(large.name) + ".txt.xz"] = support::packAsXz(input.str());
  std::ostringstream values;
  writeAssignment(values, assignFrom(tarjan(ImplicationGraph(formula))));
  files["expected/" + check::stageFileName(large.name, 3) + ".xz"] =
      support::packAsXz(values.str());
}

}  // namespace

void writeStarter(const fs::path& folder, const Settings& settings, const support::Files& solver) {
  if (fs::exists(folder) && (!fs::is_directory(folder) || !fs::is_empty(folder))) {
    throw FileError({folder, 0, "this exists and is not an empty folder, so nothing was written"});
  }
  support::Files files = {{"README.md", settings.filledIn("common/README.md")},
                          {kSettingsFile, settings.asFile()},
                          {".gitattributes", kitFile("common/gitattributes")},
                          {".gitignore", kitFile("common/gitignore")},
                          {".github/workflows/test.yml", settings.filledIn("common/workflow.yml")}};
  if (settings.edition.language == Language::kCpp)
    files["CMakeLists.txt"] = kitFile("cpp/CMakeLists.txt");
  files[officialMainOf(settings.edition)] = mainProgram(settings.edition);
  files.merge(selfCheck());
  files.merge(officialFiles(settings.edition));
  files.insert(solver.begin(), solver.end());
  for (const auto& [path, content] : support::embeddedFiles()) {
    if (path.starts_with("testcases/") || path.starts_with("expected/"))
      files.emplace(path, content);
  }
  for (const LargeCase& large : largeCases()) addLargeCase(large, files);
  support::writeFiles(folder, files);
}

}  // namespace twosat::kit
