// What the grader reads off C++ files and their names, without compiling them.
#pragma once

#include <filesystem>

namespace twosat::grade {

// By the ending, in any letter case.
bool isHeader(const std::filesystem::path& path);
bool isImplementation(const std::filesystem::path& path);

}  // namespace twosat::grade
