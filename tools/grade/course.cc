#include "tools/grade/course.h"

#include <system_error>
#include <utility>

#include "base/strings.h"
#include "support/course/checksum.h"
#include "tools/grade/adjustment_sheet.h"
#include "tools/grade/store.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

class CourseReader {
 public:
  CourseReader(const Options& options, const fs::path& folder)
      : options_(options), stored_(folder / kStoredFolder) {}

  CourseSetUp run() && {
    locateFiles();
    if (setUp_.kit) readKit(*setUp_.kit);
    if (setUp_.main)
      setUp_.course.toolchain.main = readAndCopy(*setUp_.main, "main", "main", "the main program");
    if (const auto& main = setUp_.course.toolchain.main) setUp_.handedOut["main"] = *main;
    if (setUp_.gradebook)
      setUp_.gradebookBytes =
          readAndCopy(*setUp_.gradebook, "gradebook", "export.csv", "the gradebook");
    for (const auto& [name, value] : options_.all()) setUp_.basis.settings[name] = printable(value);
    if (setUp_.cases) {
      applyOptions();
      readCases(*setUp_.cases);
      addChecksums();
    }
    return std::move(setUp_);
  }

 private:
  // What is typed now must exist.
  std::optional<CourseFile> locate(const std::string& option, const fs::path& copy) const {
    if (!options_.has(option)) return std::nullopt;
    const fs::path original = options_[option];
    std::error_code closed;
    const bool isGone = !options_.isGivenNow(option) && !fs::exists(original, closed);
    const bool isCopy = fs::exists(copy) && (isGone || fs::equivalent(original, copy, closed));
    return CourseFile{original, isCopy ? copy : original, isCopy};
  }

  void locateFiles() {
    auto& kit = setUp_.kit = locate("kit", stored_ / "kit");
    auto& cases = setUp_.cases = locate("cases", stored_ / "cases");
    setUp_.main = locate("main", stored_ / "main/main");
    setUp_.gradebook = locate("gradebook", stored_ / "gradebook/export.csv");
    if (kit && !cases)
      cases = {kit->original / "testcases",
               kit->isCopy ? stored_ / "cases" : kit->path / "testcases", kit->isCopy};
    // Students have checked their work under the rules of the kit that the cases belong to.
    if (cases && !kit) {
      const fs::path around = cases->isCopy ? stored_ / "kit" : kit::kitAround(cases->path);
      if (kit::isKit(around)) kit = {kit::kitAround(cases->original), around, cases->isCopy};
    }
    for (const auto& [name, file] : {std::pair("kit", kit),
                                     {"cases", cases},
                                     {"main", setUp_.main},
                                     {"gradebook", setUp_.gradebook}}) {
      if (!file || !file->isCopy) setUp_.copies[name];
    }
  }

  std::string readAndCopy(const CourseFile& file, const std::string& subfolder,
                          const std::string& name, const std::string& label) {
    std::string bytes = support::readAll(file.path);
    if (!file.isCopy) setUp_.copies[subfolder][name] = bytes;
    setUp_.basis.checksums[label] = support::checksumOf(bytes);
    return bytes;
  }

  void readKit(const CourseFile& folder) {
    const kit::Kit kit = kit::openKit(folder.path);
    setUp_.warnings = kit.warnings;
    setUp_.settings = kit.settings;
    setUp_.course.toolchain = submission::Toolchain::of(kit);
    setUp_.course.hasKit = true;
    setUp_.handedOut = kit.code;
    for (const kit::Share& mark : kit.settings.policy.marks) {
      if (isAColumnOfAdjustments(mark.name))
        throw FileError({folder.path / kit::kSettingsFile, 0,
                         "the adjustments have a column " + quote(mark.name) +
                             " already, so give this mark another name"});
    }
    setUp_.basis.checksums["the main program"] = support::checksumOf(kit.main);
    if (!folder.isCopy) setUp_.copies["kit"] = kit::essentialsOf(kit);
  }

  void applyOptions() {
    setUp_.settings = setUp_.settings.overruledBy(options_.all());
    const kit::Settings& settings = setUp_.settings;
    auto text = settings.asText();
    for (const char* key : {"points", "timeout", "memory", "stack", "language"})
      setUp_.basis.settings[key] = text[key];
    for (const auto& [key, value] : settings.policy.asWritten)
      setUp_.basis.settings[key] = printable(value);

    Course& course = setUp_.course;
    course.rules = {settings.points(), submission::limitsOf(settings)};
    if (options_.has("run"))
      course.toolchain = {.commands = {{options_["run"], options_["build"]}}};
    course.policy = settings.policy;
    course.debugs = !options_.has("no-debug");
    course.locates = options_.has("locate");
    setUp_.caseOptions = {options_.has("strict"), options_.has("relaxed"),
                          options_.has("relaxed") || options_.has("main") || options_.has("run")};
  }

  void readCases(const CourseFile& folder) {
    std::string all;
    const std::vector<fs::path> paths = kit::findCases(folder.path);
    for (const fs::path& path : paths) {
      const std::string label = "the case " + printableLine(path.native());
      readAndCopy({{}, folder.path / path, folder.isCopy}, "cases", path, label);
      all += label + ' ' + setUp_.basis.checksums[label] + '\n';
      ++setUp_.caseCount;
      setUp_.hiddenCount += kit::isHiddenCase(path) ? 1 : 0;
    }
    setUp_.course.rules.cases = support::checksumOf(all);
    if (!setUp_.kit) return;
    for (Diagnostic& warning :
         kit::checkWeights(setUp_.settings.policy, paths, setUp_.kit->path / kit::kSettingsFile))
      setUp_.warnings.push_back(std::move(warning));
  }

  void addChecksums() {
    const submission::Toolchain& toolchain = setUp_.course.toolchain;
    Rules& rules = setUp_.course.rules;
    rules.main = support::checksumOf(toolchain.main.value_or("") + options_["build"] + '\n' +
                                     options_["run"]);
    std::string all = rules.cases + ' ' + rules.main + ' ' + setUp_.settings.asOptions();
    for (const char* key : {"weights", "libraries"}) {
      const auto found = setUp_.basis.settings.find(key);
      all += '\n' + (found == setUp_.basis.settings.end() ? "" : found->second);
    }
    setUp_.checksum =
        support::checksumOf(all + nameOf(toolchain.edition.language) + toolchain.version);
  }

  const Options& options_;
  fs::path stored_;
  CourseSetUp setUp_;
};

}  // namespace

CourseSetUp setUpCourse(const Options& options, const fs::path& folder) {
  return CourseReader(options, folder).run();
}

void storeCopies(const CourseSetUp& setUp, const fs::path& folder, OwnFiles& ownFiles) {
  support::Files copies;
  std::vector<std::string> obsolete;
  support::Files earlier;
  for (const auto& [subfolder, files] : setUp.copies) {
    const fs::path place = fs::path(kStoredFolder) / subfolder;
    for (const auto& [name, bytes] : files) copies[place / name] = bytes;
    if (!fs::exists(folder / place)) continue;
    for (const submission::Upload& old : submission::listFolder(folder / place)) {
      if (old.kind == support::FileKind::kFolder || submission::isClutter(old.name)) continue;
      if (!files.contains(old.name)) obsolete.push_back(place / old.name);
      if (!files.contains(old.name) || !support::holds(old.file, files.at(old.name)))
        earlier[subfolder / old.name] = support::readAll(old.file);
    }
  }
  support::createPrivateFolder(folder / kStoredFolder);
  ownFiles.update(copies, obsolete);
  // The kit may have been written anew, so that these were the last copies of the hidden cases.
  const fs::path shelf = folder / kStoredFolder / "earlier";
  support::writeFiles(shelf / nextNumberIn(shelf), earlier);
}

}  // namespace twosat::grade
