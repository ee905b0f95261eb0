// Finds the smallest formula on which a student's program fails, and the cause.
#pragma once

#include "tools/debug/diagnose.h"
#include "tools/debug/finding.h"
#include "tools/debug/memcheck.h"
#include "tools/debug/test_input.h"
#include "tools/submission/submission.h"

namespace twosat::debug {

// Builds the submission as the grader does, and diagnoses it. Throws if there is no one solver to
// work on. The caller must have one thread, and `progress` is called in another process.
std::vector<Finding> debugSubmission(const submission::Submission& submission,
                                     const submission::Toolchain& toolchain,
                                     const sandbox::Limits& limits,
                                     const sandbox::Isolation& isolation,
                                     const SearchProgress& progress);

}  // namespace twosat::debug
