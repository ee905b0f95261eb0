// Builds one submission, runs it on every case and judges what it wrote. Call these in a worker.
#pragma once

#include "tools/grade/record.h"
#include "tools/kit/kit.h"
#include "tools/submission/submission.h"

namespace twosat::grade {

// What is the same for every submission of a run.
struct Course {
  std::vector<kit::TestCase> cases;
  submission::Toolchain toolchain;
  Rules rules;
  sandbox::Isolation isolation;
  bool debugs = true;    // whether to experiment on each program, as `twosat debug` does
  bool locates = false;  // and whether to search for the line of a mistake too
};

// Whatever the code does wrong becomes part of its grade. Throws NeedsReview if it cannot tell what
// to build. Any other exception is the fault of the grader or the machine.
Grade gradeSubmission(Grade blank, const submission::Submission& submission,
                      submission::Unpacked sources, const Course& course,
                      const submission::BuildCache& cache);

// Throws unless the toolchain is installed, and the course's main program can drive a right solver.
void requireToolchain(const Course& course, const submission::BuildCache& cache);

}  // namespace twosat::grade
