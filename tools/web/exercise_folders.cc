#include "tools/web/exercise_folders.h"

#include <nlohmann/json.hpp>
#include <set>
#include <system_error>

#include "base/strings.h"
#include "support/escape.h"
#include "support/files.h"
#include "tools/web/exercise_file.h"

namespace twosat::web {

std::string readExercises(const std::filesystem::path& folder, std::vector<Diagnostic>& warnings) {
  std::set<std::filesystem::path> paths;
  std::error_code error;
  for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
    const std::string name = entry.path().filename().string();
    // macOS leaves a hidden companion beside each file.
    if (lowerCase(name).ends_with(".json") && !name.starts_with("._")) paths.insert(entry.path());
  }
  if (error) throw FileError({folder.string(), 0, "cannot be listed: " + error.message()});
  if (paths.empty()) throw FileError({folder.string(), 0, "this folder has no .json file"});
  nlohmann::ordered_json list;
  for (const std::filesystem::path& path : paths)
    list.push_back(readExercise(support::readAll(path), path.string(), warnings));
  return list.dump();
}

std::string withExercises(std::string page, const std::string& exercises) {
  return page.insert(page.rfind("</body>"),
                     R"(<script class="exercises" type="application/json">)" +
                         support::jsonInScript(exercises) + "</script>\n");
}

}  // namespace twosat::web
