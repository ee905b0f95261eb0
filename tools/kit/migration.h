// Kits of format 1, which kept their rules in variables of check.sh. Nothing else knows of them.
#pragma once

#include <filesystem>

#include "tools/kit/settings.h"

namespace twosat::kit {

bool needsMigration(const std::filesystem::path& folder);

// Gives such a kit a course.txt, unless its folder is read-only, and returns the rules.
Settings migrate(const std::filesystem::path& folder);

}  // namespace twosat::kit
