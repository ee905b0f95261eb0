#include "tools/kit/cases.h"

#include <algorithm>
#include <array>

#include "check/check.h"
#include "support/files.h"
#include "support/input.h"

namespace twosat::kit {
namespace {

namespace fs = std::filesystem;

fs::path withoutXz(fs::path path) {
  return path.extension() == ".xz" ? path.replace_extension() : path;
}

bool isCase(const fs::directory_entry& entry) {
  const std::string name = withoutXz(entry.path().filename());
  const bool stageFile = std::ranges::any_of(std::array{1, 2, 3}, [&](int part) {
    return name.ends_with(check::stageFileName("", part));
  });
  return (name.ends_with(".txt") || name.ends_with(".cnf")) && !name.starts_with('.') &&
         !stageFile && entry.is_regular_file();
}

std::string bytesOf(const fs::path& path) {
  if (fs::is_regular_file(path)) return support::readAll(path);
  const std::string packed = path.native() + ".xz";
  return support::readAll(*support::openInput(packed), packed, std::size_t{1} << 30);
}

void addCases(const fs::path& folder, bool hidden, bool strict, std::vector<TestCase>& cases) {
  std::vector<fs::path> paths;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    if (isCase(entry)) paths.push_back(withoutXz(entry.path()));
  }
  // Shorter names first puts input2 before input10.
  std::ranges::sort(paths, {},
                    [](const fs::path& path) { return std::pair(path.native().size(), path); });
  paths.erase(std::unique(paths.begin(), paths.end()), paths.end());
  for (const fs::path& path : paths) {
    std::string bytes = bytesOf(path);
    Reading reading = readText(bytes, path, {.strict = strict});
    cases.push_back({path, hidden, std::move(bytes), std::move(reading)});
  }
}

}  // namespace

std::vector<TestCase> loadCases(const fs::path& folder, bool strict) {
  if (!fs::is_directory(folder)) throw FileError({folder, 0, "there is no such folder"});
  std::vector<TestCase> cases;
  addCases(folder, false, strict, cases);
  if (fs::is_directory(folder / "hidden")) addCases(folder / "hidden", true, strict, cases);
  if (cases.empty())
    throw FileError({folder, 0, "no test cases (.txt or .cnf files) in this folder"});
  return cases;
}

}  // namespace twosat::kit
