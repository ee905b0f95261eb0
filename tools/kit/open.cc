#include "tools/kit/open.h"

#include "support/files.h"
#include "tools/kit/code.h"
#include "tools/kit/migration.h"
#include "tools/syntax/syntax.h"

namespace twosat::kit {

namespace fs = std::filesystem;

bool isKit(const fs::path& folder) {
  return fs::exists(folder / kSettingsFile) || needsMigration(folder);
}

fs::path kitAround(const fs::path& cases) {
  const fs::path parent = fs::weakly_canonical(cases).parent_path();
  return parent.filename() == "testcases" ? parent.parent_path() : parent;
}

support::Files essentialsOf(const Kit& kit) {
  support::Files files = {{kSettingsFile, kit.settings.asFile()},
                          {factsOf(kit.settings.edition.language).mainFile, kit.main}};
  if (!kit.makefile.empty()) files["Makefile"] = kit.makefile;
  files.insert(kit.code.begin(), kit.code.end());
  return files;
}

Kit openKit(const fs::path& folder) {
  if (!isKit(folder)) throw FileError({folder, 0, "this is not a kit: it has no course.txt"});
  const bool isOld = needsMigration(folder);
  const Settings settings = isOld ? migrate(folder) : readSettings(folder / kSettingsFile);
  const fs::path visible = folder / factsOf(settings.edition.language).mainFile;
  const fs::path official = folder / officialMainOf(settings.edition);
  // Some ways of copying a kit leave its hidden folders behind.
  Kit kit{settings, support::readAll(fs::exists(official) ? official : visible)};
  if (fs::exists(folder / "Makefile")) kit.makefile = support::readAll(folder / "Makefile");
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    if (entry.is_regular_file() && syntax::isCode(entry.path()))
      kit.code[entry.path().filename()] = support::readAll(entry.path());
  }
  if (isOld) {
    kit.warnings.push_back({folder / kSettingsFile, 0,
                            "this kit had no such file, so its rules were taken from check.sh: " +
                                settings.asOptions() + ". From now on, change them in both files"});
  }
  if (fs::exists(visible) && support::readAll(visible) != kit.main) {
    kit.warnings.push_back({visible, 0,
                            "this differs from " + officialMainOf(settings.edition) +
                                ", which is used instead. To change the course's main program, "
                                "change both"});
  }
  return kit;
}

}  // namespace twosat::kit
