#pragma once

#include <string>
#include <vector>

#include "tools/grade/grade.h"

namespace twosat::platforms {

// The feedback of all Moodle students, as its "Upload multiple feedback files" wants them; or
// empty.
std::string toMoodleZip(const std::vector<grade::Grade>& grades);

}  // namespace twosat::platforms
