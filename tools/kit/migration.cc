#include "tools/kit/migration.h"

#include <unistd.h>

#include <cstdio>
#include <sstream>

#include "support/files.h"

namespace twosat::kit {

bool needsMigration(const std::filesystem::path& folder) {
  return !exists(folder / kSettingsFile) && exists(folder / "check.sh") &&
         exists(folder / "Main.cc");
}

// The oldest kits have no such variables, and had the usual rules.
Settings migrate(const std::filesystem::path& folder) {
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
  if (access(folder.c_str(), W_OK) == 0)
    support::writeFile(folder / kSettingsFile, settings.asFile());
  return settings;
}

}  // namespace twosat::kit
