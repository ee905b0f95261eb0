// Reads a kit from disk.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tools/kit/settings.h"

namespace twosat::kit {

struct Kit {
  Settings settings;
  std::string main;  // the program that calls the solver
  std::vector<Diagnostic> warnings = {};
};

// Also opens the kits of version 1.0, which have no course.txt. Throws FileError.
Kit openKit(const std::filesystem::path& folder);

}  // namespace twosat::kit
