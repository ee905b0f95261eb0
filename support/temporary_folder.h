#pragma once

#include <filesystem>

namespace twosat::support {

// Removes a folder with all in it, whatever permissions a program left there. Follows no link and
// never throws.
void removeTree(const std::filesystem::path& path) noexcept;

// A new folder that only its owner can enter, removed at the end of the scope. Throws FileError.
class TemporaryFolder {
 public:
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder() { removeTree(path_); }

  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace twosat::support
