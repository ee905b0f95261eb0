// From the command line's paths to one submission for each student. A path may be one student's
// work, a whole class, or one of the labelled files of an unpacked download.
#pragma once

#include "tools/submission/submission.h"

namespace twosat::platforms {

// A class that comes as an archive is unpacked into `scratch`. Names may repeat. Throws FileError
// for a path that does not exist, and for a damaged download.
std::vector<submission::Submission> findSubmissions(
    const std::vector<std::string>& paths, const std::vector<submission::Student>& known,
    const std::filesystem::path& scratch,
    submission::FileSelection wanted = submission::FileSelection::kCpp);

}  // namespace twosat::platforms
