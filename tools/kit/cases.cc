#include "tools/kit/cases.h"

#include <algorithm>
#include <array>
#include <optional>
#include <tuple>
#include <utility>

#include "base/strings.h"
#include "support/embedded.h"
#include "support/escape.h"
#include "support/files.h"
#include "support/input.h"
#include "text/decoder.h"
#include "tools/kit/handout_format.h"
#include "tools/kit/large_cases.h"

namespace twosat::kit {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMostBytesOfACase = std::size_t{1} << 30;

fs::path withoutXz(fs::path path) {
  return path.extension() == ".xz" ? path.replace_extension() : path;
}

// Notes, scripts, stage files, and what editors and file managers leave behind. check.py has the
// same rule.
bool isPlainlyNoCase(const fs::path& path) {
  const std::string name = lowerCase(withoutXz(path.filename()).native());
  const std::string stem = name.substr(0, name.find('.'));
  const auto endsWith = [&](const char* end) { return name.ends_with(end); };
  return stem.empty() || stem == "readme" || stem == "license" || stem == "makefile" ||
         std::ranges::any_of(std::array{"_part1.txt", "_part2.txt", "_part3.txt", ".md", ".py",
                                        ".sh", "~", "thumbs.db", "desktop.ini"},
                             endsWith);
}

void requireACase(const fs::directory_entry& entry, const fs::path& path) {
  const std::string ending = lowerCase(withoutXz(path).extension().native());
  if (!entry.is_regular_file() || (ending != ".txt" && ending != ".cnf" && ending != ".in"))
    throw FileError({entry.path(), 0,
                     "is this a test case? A case is a file whose name ends in .txt, .cnf or .in, "
                     "which .xz may follow. Rename it, or move it out of this folder"});
  if (path.has_parent_path() && !isHiddenCase(path))
    throw FileError({entry.path(), 0,
                     "may students see this case? If so, move it out of its subfolder. If not, "
                     "move it into the subfolder hidden"});
}

TestCase loadCase(const fs::path& folder, const fs::path& path, CaseOptions options) {
  const std::string file = folder / path;
  std::string bytes = path == withoutXz(path)
                          ? support::readAll(file)
                          : support::readAll(*support::openInput(file), file, kMostBytesOfACase);
  Reading reading = readText(bytes, file, {.strict = options.strict, .relaxed = options.relaxed});
  // Windows editors put a byte-order mark in front, or save UTF-16.
  std::string text = decodedText(bytes, file);
  const std::optional<Departure> departure = departureFromTheHandout(text);
  if (departure && !options.anyFormat)
    throw FileError({file, departure->line,
                     "a right solver may fail on this case, because it is not in the handout's "
                     "format: " +
                         departure->cause + ". Replace it with what `twosat convert --format " +
                         "assignment " + support::shellWord(file) +
                         "` prints, or give --relaxed if your course has another format"});
  return {withoutXz(path), isHiddenCase(path), std::move(departure ? bytes : text),
          std::move(reading), !departure};
}

bool fitsACaseOfNewKits(const std::string& pattern) {
  const auto fitsSmall = [&](const auto& file) {
    return file.first.starts_with("testcases/") &&
           fitsCase(pattern, fs::path(file.first).filename());
  };
  const auto fitsLarge = [&](const LargeCase& large) {
    return fitsCase(pattern, large.name + std::string(".txt"));
  };
  return std::ranges::any_of(support::embeddedFiles(), fitsSmall) ||
         std::ranges::any_of(largeCases(), fitsLarge);
}

}  // namespace

bool isHiddenCase(const fs::path& path) {
  return mentions(lowerCase('/' + path.native()), "/hidden/");
}

std::vector<fs::path> findCases(const fs::path& folder) {
  if (!fs::is_directory(folder)) throw FileError({folder, 0, "there is no such folder"});
  std::vector<fs::path> paths;
  for (fs::recursive_directory_iterator
           entry(folder, fs::directory_options::follow_directory_symlink),
       end;
       entry != end; ++entry) {
    const fs::path path = entry->path().lexically_relative(folder);
    if (path.filename() == ".git") entry.disable_recursion_pending();
    if (entry->is_directory() || isPlainlyNoCase(path)) continue;
    requireACase(*entry, path);
    if (path == withoutXz(path) || !fs::exists(folder / withoutXz(path))) paths.push_back(path);
  }
  if (paths.empty())
    throw FileError({folder, 0, "no test cases (.txt, .cnf or .in files) in this folder"});
  // Shorter names first puts input2 before input10.
  std::ranges::sort(paths, {}, [](const fs::path& path) {
    const std::string name = withoutXz(path);
    return std::tuple(isHiddenCase(path), name.size(), name);
  });
  return paths;
}

std::vector<Diagnostic> checkWeights(const Policy& policy, const std::vector<fs::path>& cases,
                                     const fs::path& settingsFile) {
  std::vector<Diagnostic> warnings;
  for (const Share& weight : policy.weights) {
    const auto fits = [&](const fs::path& path) { return fitsCase(weight.name, withoutXz(path)); };
    if (std::ranges::any_of(cases, fits)) continue;
    const std::string cause = "in weights, " + quote(weight.name) + " fits no case";
    const bool awaitsHiddenCases =
        isHiddenCase(weight.name) && std::ranges::none_of(cases, isHiddenCase);
    if (!awaitsHiddenCases && !fitsACaseOfNewKits(weight.name))
      throw FileError({settingsFile, 0,
                       cause + "; write a name such as input15, or a pattern such as hidden/*"});
    warnings.push_back({settingsFile, 0, cause});
  }
  const auto counts = [&](const fs::path& path) { return policy.weightOf(withoutXz(path)) > 0; };
  if (std::ranges::none_of(cases, counts))
    throw FileError({settingsFile, 0, "weights must give some case more than 0"});
  return warnings;
}

std::vector<TestCase> loadCases(const fs::path& folder, CaseOptions options) {
  std::vector<TestCase> cases;
  for (const fs::path& path : findCases(folder)) cases.push_back(loadCase(folder, path, options));
  return cases;
}

}  // namespace twosat::kit
