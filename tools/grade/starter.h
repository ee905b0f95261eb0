// The kit that students receive.
#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace twosat::grade {

// Contents by relative path.
using Files = std::map<std::string, std::string>;

// Main.cc and the Makefile, which no submission may change.
Files officialFiles();
// SatSolver.h and SatSolver.cc with empty stages.
Files emptySolver();

// The same two files, with a model solution.
Files modelSolver();

// Whether this is an official file, as this release or an earlier one handed it out. Windows line
// ends are not a change.
bool isFromAKit(std::string text);
// Whether this is a file of the empty solver, with at most its comments and layout changed.
bool isEmptySolver(const std::string& source);

// Throws FileError if the folder has anything in it.
void writeStarter(const std::filesystem::path& folder, const Files& solver);

void writeFiles(const std::filesystem::path& folder, const Files& files);

}  // namespace twosat::grade
