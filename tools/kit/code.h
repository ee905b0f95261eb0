// The code that a kit holds.
#pragma once

#include <string>

#include "support/files.h"
#include "tools/kit/edition.h"

namespace twosat::kit {

// A file of tools/kit, by its path from there.
std::string kitFile(const std::string& path);

std::string mainProgram(Edition edition);
// Where a kit has a second copy of that, so that check.py can ignore a student's changes as the
// grader does.
std::string officialMainOf(Edition edition);
// The main program and, for C++, the Makefile. No submission may change them.
support::Files officialFiles(Edition edition = {});
// check.py, and its parts in the folder twosat_check.
support::Files selfCheck();
// The solver's files, with empty stages.
support::Files emptySolver(Edition edition = {});
// The same files, with a model solution.
support::Files modelSolver(Edition edition = {});

// Whether this is an official file. Windows line ends are not a change.
bool isOfficial(std::string text);
// Whether the file is named like one of selfCheck(), and so is never the student's work.
bool isSelfCheck(const std::filesystem::path& path);
// Whether the file has the name of the solver in some language, as looseName() sees it.
bool isNamedLikeASolver(const std::filesystem::path& path);
// Whether this is a file of the empty solver, with at most its comments and layout changed.
bool isEmptySolver(const std::string& source);

}  // namespace twosat::kit
