#pragma once

#include <filesystem>
#include <string>

namespace twosat::web {

// A JSON list of the exercises in the folder's .json files, in the order of the files' names.
// Throws FileError, also if there is none.
std::string readExercises(const std::filesystem::path& folder);

// The playground, with such a list after its own exercises.
std::string withExercises(std::string page, const std::string& exercises);

}  // namespace twosat::web
