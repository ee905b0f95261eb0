// Builds one submission, runs it on every case and judges what it wrote. Call these in a worker.
#pragma once

#include "tools/grade/cases.h"
#include "tools/grade/grade.h"
#include "tools/grade/intake/submission.h"
#include "tools/grade/sandbox/sandbox.h"

namespace twosat::grade {

// Whatever the submission does wrong becomes part of its grade. An exception means that a
// person must look: the submission is doubtful, or the grader or the machine failed.
Grade gradeSubmission(Grade blank, const Submission& submission, const std::vector<TestCase>& cases,
                      const Isolation& isolation);

// Throws unless the starter kit builds. Without this, a missing compiler would fail a whole class.
void requireToolchain(const Isolation& isolation, const Rules& rules);

}  // namespace twosat::grade
