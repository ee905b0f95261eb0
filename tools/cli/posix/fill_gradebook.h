#pragma once

#include "support/console.h"
#include "tools/platforms/platforms.h"

namespace twosat::cli {

// Fills the gradebook, saves it as OUT/gradebook.csv and says what was done. Returns whether every
// score found its row.
bool fillAndSave(platforms::Gradebook& gradebook, const std::vector<grade::Grade>& grades,
                 const std::filesystem::path& out, support::Console& console);

// If any student is from Moodle.
void saveMoodleZip(const std::vector<grade::Grade>& grades, const std::filesystem::path& out);

// Returns whether no grade was given under another deadline than adjustments.csv has now.
bool warnOfNewDeadlines(const std::vector<grade::Grade>& grades, const std::filesystem::path& out,
                        support::Console& console);

}  // namespace twosat::cli
