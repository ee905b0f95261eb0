// Tells a whole class from one student's work, by the names of its files alone.
#pragma once

#include "tools/submission/submission.h"

namespace twosat::platforms {

// Whether these names are Canvas's, and not just names with numbers in them. `known` are the
// students who were graded before.
bool areCanvasNames(const std::vector<submission::PlatformLabel>& labels,
                    const std::vector<submission::Student>& known);

// A submission for each student, or none if this is no platform's download and no folder of clones.
std::vector<submission::Submission> submissionsByStudent(
    const std::vector<submission::Upload>& listing, const std::string& source,
    const std::vector<submission::Student>& known);

}  // namespace twosat::platforms
