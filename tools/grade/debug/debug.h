// `twosat debug`: builds one submission as the grader does, and diagnoses it.
#pragma once

#include "tools/grade/finding.h"
#include "tools/grade/grader.h"

namespace twosat::grade {

// Throws if there is no one solver to work on. The caller must have one thread.
// The course's cases are not used.
std::vector<Finding> debugSubmission(const std::string& path, const Course& course);

}  // namespace twosat::grade
