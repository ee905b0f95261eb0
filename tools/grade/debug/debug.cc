#include "tools/grade/debug/debug.h"

#include "tools/grade/build.h"
#include "tools/grade/debug/diagnose.h"
#include "tools/grade/intake/roster.h"
#include "tools/grade/sandbox/workers.h"

namespace twosat::grade {
namespace {

std::vector<Finding> findingsOf(const Submission& submission, const Course& course) {
  if (!submission.unreadable.empty()) throw Doubtful(submission.unreadable);
  Project project = arrangeFor(course, unpack(submission.uploads, course.wantedFiles()));
  const char* const lacking =
      course.commands ? "there is no code here" : "there is no SatSolver.cc here";
  if (project.files.empty()) throw Doubtful(project.doubts.empty() ? lacking : project.doubts[0]);
  Sandbox sandbox(course.isolation);
  const BuildCache cache;
  if (course.commands) requireToolchain(course, cache);
  if (const std::optional<Cause> cause = build(sandbox, cache, project)) {
    if (!course.commands) requireToolchain(course, cache);
    return {{0, nameOf(cause->kind), cause->message(), "", cause->place.file, cause->place.line}};
  }
  Harness harness(sandbox, cache, project, course.rules.limits);
  return diagnose(harness, Sizes::kAll);
}

}  // namespace

std::vector<Finding> debugSubmission(const std::string& path, const Course& course) {
  const support::TemporaryFolder scratch;
  const std::vector<Submission> submissions =
      findSubmissions({path}, {}, scratch.path(), course.wantedFiles());
  if (submissions.size() != 1)
    throw FileError({path, 0, "this holds a whole class; name one student's work"});
  const std::filesystem::path result = scratch.path() / "findings.json";
  runInWorkers(
      1, 1,
      [&](std::size_t) { support::writeFile(result, toJson(findingsOf(submissions[0], course))); },
      [&](std::size_t, const std::string& failure) {
        if (!failure.empty()) throw FileError({path, 0, failure});
      });
  return findingsFrom(support::readAll(result));
}

}  // namespace twosat::grade
