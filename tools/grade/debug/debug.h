// `twosat debug`: builds one submission as the grader does, and diagnoses it.
#pragma once

#include "tools/grade/finding.h"
#include "tools/grade/sandbox/sandbox.h"

namespace twosat::grade {

// Throws if there is no one solver to work on. The caller must have one thread.
std::vector<Finding> debugSubmission(const std::string& path, const Isolation& isolation,
                                     const Limits& limits);

}  // namespace twosat::grade
