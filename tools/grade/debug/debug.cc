#include "tools/grade/debug/debug.h"

#include <sstream>

#include "tools/grade/build.h"
#include "tools/grade/debug/diagnose.h"
#include "tools/grade/grader.h"
#include "tools/grade/intake/roster.h"
#include "tools/grade/sandbox/workers.h"

namespace twosat::grade {
namespace {

// With the place from "SatSolver.cc:86:10: error: ...".
Finding findingOfBuild(const Cause& cause, const Project& project) {
  Finding finding{0, cause.kind, cause.message};
  std::istringstream lines(cause.message);
  for (std::string line; finding.line == 0 && std::getline(lines, line);) {
    const std::string file =
        std::filesystem::path(line.substr(0, line.find(':'))).lexically_normal();
    if (project.files.contains(file) &&
        std::istringstream(line.substr(line.find(':') + 1)) >> finding.line)
      finding.file = file;
  }
  return finding;
}

std::vector<Finding> findingsOf(const Submission& submission, const Isolation& isolation,
                                const Limits& limits) {
  if (!submission.unreadable.empty()) throw Doubtful(submission.unreadable);
  Project project = arrangeProject(unpack(submission.uploads));
  if (project.files.empty())
    throw Doubtful(project.doubts.empty() ? "there is no SatSolver.cc here" : project.doubts[0]);
  Sandbox sandbox(isolation);
  const BuildCache cache;
  const Cause cause = build(sandbox, cache, project);
  if (!cause.kind.empty()) {
    requireToolchain({{}, {}, {}, isolation}, cache);
    return {findingOfBuild(cause, project)};
  }
  Harness harness(sandbox, cache, project, limits);
  return diagnose(harness, Sizes::kAll);
}

}  // namespace

std::vector<Finding> debugSubmission(const std::string& path, const Isolation& isolation,
                                     const Limits& limits) {
  const support::TemporaryFolder scratch;
  const std::vector<Submission> submissions = findSubmissions({path}, {}, scratch.path());
  if (submissions.size() != 1)
    throw FileError({path, 0, "this holds a whole class; name one student's work"});
  const std::filesystem::path result = scratch.path() / "findings.json";
  runInWorkers(
      1, 1,
      [&](std::size_t) {
        support::writeFile(result, toJson(findingsOf(submissions[0], isolation, limits)));
      },
      [&](std::size_t, const std::string& failure) {
        if (!failure.empty()) throw FileError({path, 0, failure});
      });
  return findingsFrom(support::readAll(result));
}

}  // namespace twosat::grade
