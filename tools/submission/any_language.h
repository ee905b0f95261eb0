#pragma once

#include "tools/submission/project.h"

namespace twosat::submission {

// Finds the folder of the submission that {dir} stands for: the one that has the files which the
// commands name. The project has no files if there is no code. Throws NeedsReview.
Project arrangeForCommands(Unpacked submission, const CourseCommands& commands);

}  // namespace twosat::submission
