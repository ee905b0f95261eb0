// Folders of git clones, as Classroom 50 and the former GitHub Classroom download them. Each clone
// is named TITLE-login, and both the title and the login may have hyphens of their own. A
// team's clone has group-1, group-2 and so on in place of a login.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tools/submission/submission.h"

namespace twosat::platforms {

// Whether its name, or the scores.csv in it, shows that one of the two made this folder.
bool isFolderOfClones(const std::filesystem::path& folder);

// Whether this is the scores.csv that Classroom 50 puts beside the clones.
bool isSheetOfClones(const std::filesystem::path& file);

// Gives each clone in the folder its student. `start` is what their names share, if that is known.
void nameOwners(std::vector<submission::Submission>& clones, const std::filesystem::path& folder,
                const std::string& start);

}  // namespace twosat::platforms
