#pragma once

#include <optional>

#include "tools/submission/submission.h"

namespace twosat::platforms {

// If these files are a class's download from a platform that the grader cannot sort by student,
// says which, and what to do instead.
std::optional<std::string> unsupportedDownload(const std::vector<submission::Upload>& listing);

}  // namespace twosat::platforms
