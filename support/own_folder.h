#pragma once

#include <filesystem>

namespace twosat::support {

// The folder of the running program, with links followed, or an empty path if that is not known.
std::filesystem::path ownFolder();

}  // namespace twosat::support
