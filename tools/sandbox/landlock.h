// Confines a program without namespaces: Landlock limits the files that it can open, and a seccomp
// filter keeps it from making sockets. See landlock(7) and seccomp(2).
#pragma once

#include <filesystem>
#include <vector>

#include "support/descriptor.h"

namespace twosat::sandbox {

class Landlock {
 public:
  // Nothing is allowed at first. Throws std::system_error if this kernel has no Landlock.
  Landlock();

  // Each covers a file, or a folder with all in it. Links and missing paths are passed over.
  void allowReading(const std::filesystem::path& path,
                    const std::vector<std::filesystem::path>& secrets = {});
  void allowWriting(const std::filesystem::path& path);

  // For a child before its exec, and after forbidNewPrivileges(). Returns false, with errno set, on
  // failure.
  bool confineThisProcess() const;

 private:
  long version_;
  support::Descriptor rules_;
};

}  // namespace twosat::sandbox
