#include "tools/web/exercise_folders.h"

#include <map>
#include <system_error>

#include "base/strings.h"
#include "support/files.h"
#include "tools/web/exercise_file.h"

namespace twosat::web {

std::string readExercises(const std::vector<std::filesystem::path>& folders) {
  std::map<std::string, std::filesystem::path> paths;
  for (const std::filesystem::path& folder : folders) {
    std::error_code error;
    for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
      const std::string name = entry.path().filename().string();
      // macOS leaves a hidden companion beside each file.
      if (lowerCase(name).ends_with(".json") && !name.starts_with("._")) paths[name] = entry.path();
    }
    if (error) throw FileError({folder.string(), 0, "cannot be listed: " + error.message()});
  }
  if (paths.empty()) throw FileError({folders.at(0).string(), 0, "this folder has no .json file"});
  std::string list;
  for (const auto& [name, path] : paths)
    list.append(list.empty() ? "[" : ",")
        .append(readExercise(support::readAll(path), path.string()));
  return list + ']';
}

std::string withExercises(std::string page, const std::string& exercises) {
  return page.insert(
      page.rfind("</body>"),
      R"(<script class="exercises" type="application/json">)" + exercises + "</script>\n");
}

}  // namespace twosat::web
