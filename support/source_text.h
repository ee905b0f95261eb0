// What the grader reads off C++ files and their names, without compiling them.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace twosat::support {

// By the ending, in any letter case.
bool isHeader(const std::filesystem::path& path);
bool isImplementation(const std::filesystem::path& path);
bool isOtherLanguage(const std::filesystem::path& path);
bool isCode(const std::filesystem::path& path);  // any of the three

// "satsolver.cc" for SatSolver-1.cpp or satsolver (2).cc: what is left of a file's name once letter
// case, the spelling of its ending and the number of a second download do not count.
std::string looseName(const std::filesystem::path& path);

// Whether a word of the path says that this is not the current version: old, backup, copy, ...
bool looksLikeBackup(const std::filesystem::path& path);

// Comments become spaces, so all else stays in its place.
std::string withoutComments(std::string source);
// Without comments and white space, for comparing and searching.
std::string bareCode(const std::string& source);

struct Include {
  std::size_t offset;  // of the quote or bracket before the name
  std::string name;
  bool inBrackets;
};

std::vector<Include> includesIn(const std::string& source);

}  // namespace twosat::support
