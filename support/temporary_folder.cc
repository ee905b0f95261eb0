#include "support/temporary_folder.h"

#include <unistd.h>

#include <cstdlib>
#include <random>
#include <system_error>
#include <vector>

#include "support/files.h"
#include "text/sources.h"

namespace twosat::support {

namespace fs = std::filesystem;

// Folders are hoisted to the top before they are entered, so no nesting is too deep for a path.
void removeTree(const fs::path& path) noexcept {
  std::error_code error;
  if (!fs::is_directory(fs::symlink_status(path, error))) return;
  fs::permissions(path, fs::perms::owner_all, error);
  std::vector<fs::path> folders{path};
  for (std::size_t i = 0; i < folders.size(); ++i) {
    std::vector<fs::path> entries;
    for (fs::directory_iterator entry(folders[i], error), end; entry != end;
         entry.increment(error)) {
      entries.push_back(entry->path());
    }
    for (const fs::path& entry : entries) {
      if (fs::remove(entry, error) || !fs::is_directory(fs::symlink_status(entry, error))) continue;
      fs::permissions(entry, fs::perms::owner_all, error);
      const fs::path hoisted = path / (".removing-" + std::to_string(folders.size()));
      fs::rename(entry, hoisted, error);
      folders.push_back(error ? entry : hoisted);
    }
  }
  for (auto folder = folders.rbegin(); folder != folders.rend(); ++folder)
    fs::remove(*folder, error);
}

TemporaryFolder::TemporaryFolder() {
  std::string pattern = (fs::absolute(fs::temp_directory_path()) / "twosat-XXXXXX").string();
#ifdef _WIN32  // where each user has a temporary folder of their own
  pattern += std::to_string(std::random_device()());
  const bool created = mkdir(pattern.c_str()) == 0;
#else
  const bool created = mkdtemp(pattern.data()) != nullptr;
#endif
  if (!created) throw FileError({pattern, 0, "cannot create the folder: " + lastSystemError()});
  path_ = pathOf(pattern);
}

}  // namespace twosat::support
