// Which commit of a clone counts. A low score stands only if no other version that may count has
// anything right that the graded one has wrong.
#pragma once

#include <functional>

#include "tools/grade/record.h"

namespace twosat::grade {

// Returns the grade of the version that counts. Throws NeedsReview if that is not clear.
Grade gradeRightVersion(const submission::Versions& versions, submission::FileSelection wanted,
                        const std::function<Grade(submission::Unpacked)>& gradeSources);

// The same for the same files, and the same doubts about them.
std::string checksumOf(const submission::Unpacked& sources);

}  // namespace twosat::grade
