#include "tools/debug/debug.h"

#include "tools/sandbox/workers.h"
#include "tools/submission/build.h"

namespace twosat::grade {
namespace {

std::vector<Finding> findingsOf(const Submission& submission, const Toolchain& toolchain,
                                const Isolation& isolation) {
  if (!submission.unreadable.empty()) throw NeedsReview(submission.unreadable);
  Project project = toolchain.arrange(unpack(submission.uploads, toolchain.wantedFiles()));
  const char* const lacking =
      toolchain.commands ? "there is no code here" : "there is no SatSolver.cc here";
  if (project.files.empty())
    throw NeedsReview(project.doubts.empty() ? lacking : project.doubts[0]);
  Sandbox sandbox(isolation);
  const BuildCache cache;
  const Limits limits;
  if (toolchain.commands) toolchain.requireInstalled(sandbox, cache, limits);
  if (const std::optional<Cause> cause = build(sandbox, cache, project)) {
    if (!toolchain.commands) toolchain.requireInstalled(sandbox, cache, limits);
    return {{0, nameOf(cause->kind), cause->message(), "", cause->place.file, cause->place.line}};
  }
  Harness harness(sandbox, cache, project, limits);
  return diagnose(harness, FormulaSizes::kAll);
}

}  // namespace

std::vector<Finding> debugSubmission(const Submission& submission, const Toolchain& toolchain,
                                     const Isolation& isolation) {
  const support::TemporaryFolder scratch;
  const std::filesystem::path result = scratch.path() / "findings.json";
  runInWorkers(
      1, 1,
      [&](std::size_t) {
        support::writeFile(result, toJson(findingsOf(submission, toolchain, isolation)));
      },
      [&](std::size_t, const std::string& failure) {
        if (!failure.empty()) throw FileError({submission.source, 0, failure});
      });
  return findingsFrom(support::readAll(result));
}

}  // namespace twosat::grade
