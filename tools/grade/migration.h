// Grade folders of versions 1.0 and 1.1. They kept no sources and no options, and had hidden files.
// Those of version 1.0 say what happened only in sentences. Nothing else knows of these things.
#pragma once

#include <filesystem>

#include "tools/grade/record.h"

namespace twosat::grade {

// Brings such a folder into today's form, and returns false for any other. It changes no
// results.json, and copies the sheets and pages to stored/before-upgrade. Throws FileError, before
// it has changed anything, if a score in class.csv was edited.
bool migrate(const std::filesystem::path& folder);

// For a grade from a results.json without the key "outcome".
void recoverOutcomeFromSentences(Grade& grade);
// For one without the key "inputs". Its notes may promise that no points were taken off.
void recoverLatenessFromSentences(Grade& grade);
// For a code.txt without a code.json. It may hold much that is not the student's.
support::Files recoverCodeFrom(const std::string& text);

}  // namespace twosat::grade
