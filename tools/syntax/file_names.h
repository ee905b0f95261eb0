#pragma once

#include <filesystem>
#include <string>

namespace twosat::syntax {

// By the ending, in any letter case.
bool isHeader(const std::filesystem::path& path);
bool isImplementation(const std::filesystem::path& path);
bool isOtherLanguage(const std::filesystem::path& path);
bool isCode(const std::filesystem::path& path);  // any of the three

// "Graph.java" for "Graph (2).java" and "Graph-1.java", as browsers and Canvas name a second file.
// From its ninth on, Canvas writes a UUID in place of the number.
std::string withoutCopyNumber(const std::filesystem::path& name);

// "satsolver.cc" for SatSolver-1.cpp or satsolver (2).cc: what is left of a file's name once letter
// case, the spelling of its ending and the number of a second download do not count.
std::string looseName(const std::filesystem::path& path);

// Whether a word of the path says that this is not the current version: old, backup, copy, ...
bool looksLikeBackup(const std::filesystem::path& path);

}  // namespace twosat::syntax
