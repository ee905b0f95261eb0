#pragma once

#include "tools/submission/project.h"

namespace twosat::submission {

// Finds the folder of the submission that {dir} stands for: the one that has the files which the
// commands name. The project has no files if there is no code. Throws NeedsReview.
Project arrangeForCommands(Unpacked submission, const CourseCommands& commands);

// The same for a kit that is not in C++. Only the sources are kept, with `main` as the main
// program.
Project arrangeForKit(Unpacked submission, kit::Language language, const std::string& main,
                      const CourseCommands& commands);

}  // namespace twosat::submission
