// Folders of git clones, as Classroom 50 and the former GitHub Classroom download them. Each clone
// is named TITLE-login, and both the title and the login may have hyphens of their own.
#pragma once

#include <filesystem>
#include <string>

#include "tools/submission/submission.h"

namespace twosat::platforms {

// Whether its name, or the scores.csv in it, shows that one of the two made this folder.
bool isFolderOfClones(const std::filesystem::path& folder);

// Whether this is the scores.csv that Classroom 50 puts beside the clones.
bool isSheetOfClones(const std::filesystem::path& file);

// `start` is what the clone's name shares with those of the others, if that is known.
submission::Student ownerOfClone(const std::filesystem::path& clone, const std::string& start);

}  // namespace twosat::platforms
