#pragma once

#include <string>

namespace twosat::grade {

// How to build and run a submission in any language. Both are commands for sh, in which {dir}
// stands for the submission's folder.
struct CourseCommands {
  std::string run;
  std::string build = {};  // may be empty
};

}  // namespace twosat::grade
