// Builds one submission, runs it on every case and judges what it wrote. Call these in a worker.
#pragma once

#include <optional>

#include "tools/grade/record.h"
#include "tools/grade/work.h"
#include "tools/kit/kit.h"
#include "tools/submission/submission.h"

namespace twosat::grade {

// What is the same for every submission of a run.
struct Course {
  std::vector<kit::TestCase> cases;
  submission::Toolchain toolchain;
  Rules rules;
  sandbox::Isolation isolation;
  kit::Policy policy = {};
  bool hasKit = false;
  bool debugs = true;    // whether to experiment on each program, as `twosat debug` does
  bool locates = false;  // and whether to search for the line of a mistake too
};

// Whatever the code does wrong, and each doubt, becomes part of its grade. An exception is the
// fault of the grader or the machine. With a window, there is a grade for each commit that may
// count, and the best comes first.
std::vector<Grade> gradeWork(const Grade& blank, const Work& work,
                             const std::optional<submission::CommitWindow>& window,
                             const Course& course, const submission::BuildCache& cache);

// Throws unless the toolchain is installed.
void requireToolchain(const Course& course, const submission::BuildCache& cache);
// Throws if the course's main program, a case or a limit would cost a right solver points.
void requireTheModelPasses(const Course& course, const submission::BuildCache& cache);

}  // namespace twosat::grade
