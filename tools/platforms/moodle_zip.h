#pragma once

#include <string>
#include <vector>

#include "tools/grade/record.h"

namespace twosat::grade {

// The feedback of all Moodle students, as its "Upload multiple feedback files" wants them; or
// empty.
std::string toMoodleZip(const std::vector<Grade>& grades);

}  // namespace twosat::grade
