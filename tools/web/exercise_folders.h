#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "twosat/read.h"

namespace twosat::web {

// A JSON list of the exercises in the folder's .json files, in the order of the files' names.
// Adds to `warnings`. Throws FileError, also if there is no such file.
std::string readExercises(const std::filesystem::path& folder, std::vector<Diagnostic>& warnings);

// The playground, with such a list after its own exercises.
std::string withExercises(std::string page, const std::string& exercises);

}  // namespace twosat::web
