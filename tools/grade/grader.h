// Builds one submission, runs it on every case and judges what it wrote. Call these in a worker.
#pragma once

#include "tools/grade/build_cache.h"
#include "tools/grade/cases.h"
#include "tools/grade/grade.h"
#include "tools/grade/intake/project.h"
#include "tools/grade/intake/submission.h"

namespace twosat::grade {

// What is the same for every submission of a run.
struct Course {
  std::vector<TestCase> cases;
  std::optional<std::string> main;  // its own Main.cc
  Rules rules;
  Isolation isolation;
  bool debugs = true;  // whether to experiment on each program, as `twosat debug` does
  std::optional<CourseCommands> commands = {};

  Wanted wantedFiles() const { return commands ? Wanted::kAllFiles : Wanted::kCpp; }
};

// Throws Doubtful.
Project arrangeFor(const Course& course, Unpacked sources);

// Whatever the code does wrong becomes part of its grade. Throws Doubtful where a person must look.
// Any other exception is the fault of the grader or the machine.
Grade gradeSubmission(Grade blank, const Submission& submission, Unpacked sources,
                      const Course& course, const BuildCache& cache);

// Throws unless the starter kit builds. Without this, a missing compiler would fail a whole class.
void requireToolchain(const Course& course, const BuildCache& cache);

}  // namespace twosat::grade
