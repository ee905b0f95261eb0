// Grades that version 1.0 stored say what happened only in sentences. Nothing else reads those.
#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "tools/grade/record.h"

namespace twosat::grade {

// For a grade from a results.json without the key "outcome".
void recoverOutcomeFromSentences(Grade& grade);

// Adds what only the folder's CSV files know: where the first release found each submission, and,
// if `addsUnscored`, who was not graded and has no results.json.
void recoverFromCsvFiles(const std::filesystem::path& folder, bool addsUnscored,
                         std::map<std::string, Grade>& grades);

}  // namespace twosat::grade
