// Writes a kit to disk.
#pragma once

#include <filesystem>

#include "support/files.h"
#include "tools/kit/settings.h"

namespace twosat::kit {

// Throws FileError if the folder has anything in it.
void writeStarter(const std::filesystem::path& folder, const Settings& settings,
                  const support::Files& solver);

}  // namespace twosat::kit
