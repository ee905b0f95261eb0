#include "tools/kit/open.h"

#include <cstdio>
#include <sstream>

#include "support/files.h"
#include "support/template.h"
#include "tools/kit/code.h"

namespace twosat::kit {
namespace {

namespace fs = std::filesystem;

// Version 1.0 kept the rules in variables of check.sh. Its oldest kits have none, and had the usual
// rules.
Kit openKitOfVersion1(const fs::path& folder) {
  Settings settings;
  std::istringstream script(support::readAll(folder / "check.sh"));
  for (std::string line; std::getline(script, line);) {
    auto& [first, second, third] = settings.weights;
    std::sscanf(line.c_str(), R"(worth=("%lf points" "%lf points" "%lf points"))", &first, &second,
                &third);
    std::sscanf(line.c_str(), "seconds=%lf", &settings.seconds);
    std::size_t kib = 0;
    if (std::sscanf(line.c_str(), "memory_kib=%zu", &kib) == 1) settings.memoryMib = kib / 1024;
    if (std::sscanf(line.c_str(), "stack_kib=%zu", &kib) == 1) settings.stackMib = kib / 1024;
  }
  const Diagnostic warning{folder, 0,
                           "this kit is older than course.txt, so its rules were taken from "
                           "check.sh: " +
                               settings.asOptions() + ". Give such options to overrule them"};
  return {settings, support::readAll(folder / "Main.cc"), {warning}};
}

}  // namespace

bool isKit(const fs::path& folder) {
  return fs::exists(folder / kSettingsFile) ||
         (fs::exists(folder / "check.sh") && fs::exists(folder / "Main.cc"));
}

fs::path kitAround(const fs::path& cases) {
  const fs::path parent = fs::weakly_canonical(cases).parent_path();
  return parent.filename() == "testcases" ? parent.parent_path() : parent;
}

support::Files essentialsOf(const Kit& kit) {
  const auto values = kit.settings.asText();
  return {{kSettingsFile,
           support::render("tools/kit/common/course.txt", {values.begin(), values.end()})},
          {factsOf(kit.settings.edition.language).mainFile, kit.main}};
}

Kit openKit(const fs::path& folder) {
  if (!fs::exists(folder / kSettingsFile)) {
    if (fs::exists(folder / "check.sh")) return openKitOfVersion1(folder);
    throw FileError({folder, 0, "this is not a kit: it has no course.txt"});
  }
  const Settings settings = readSettings(folder / kSettingsFile);
  const fs::path visible = folder / factsOf(settings.edition.language).mainFile;
  const fs::path official = folder / officialMainOf(settings.edition);
  // Some ways of copying a kit leave its hidden folders behind.
  Kit kit{settings, support::readAll(fs::exists(official) ? official : visible)};
  if (fs::exists(visible) && support::readAll(visible) != kit.main) {
    kit.warnings.push_back({visible, 0,
                            "this differs from " + officialMainOf(settings.edition) +
                                ", which is used instead. To change the course's main program, "
                                "change both"});
  }
  return kit;
}

}  // namespace twosat::kit
