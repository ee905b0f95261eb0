#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace twosat::web {

// A JSON list of the exercises in the folders' .json files, in the order of the files' names. Of
// two files with one name, the later folder's counts. Throws FileError, also if there is none.
std::string readExercises(const std::vector<std::filesystem::path>& folders);

// The playground, with such a list after its own exercises.
std::string withExercises(std::string page, const std::string& exercises);

}  // namespace twosat::web
