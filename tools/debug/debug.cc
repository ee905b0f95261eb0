#include "tools/debug/debug.h"

#include "tools/sandbox/sandbox.h"
#include "tools/submission/submission.h"

namespace twosat::debug {
namespace {

std::vector<Finding> findingsOf(const submission::Submission& submission,
                                const submission::Toolchain& toolchain,
                                const sandbox::Limits& limits, const sandbox::Isolation& isolation,
                                const SearchProgress& progress) {
  if (!submission.unreadable.empty()) throw submission::NeedsReview(submission.unreadable);
  submission::Project project =
      toolchain.arrange(submission::unpack(submission.uploads, toolchain.wantedFiles()));
  const char* const lacking =
      toolchain.isCpp() ? "there is no SatSolver.cc here" : "there is no code here";
  if (project.files.empty())
    throw submission::NeedsReview(project.doubts.empty() ? lacking : project.doubts[0]);
  sandbox::Sandbox sandbox(isolation);
  const submission::BuildCache cache;
  if (!toolchain.isCpp()) toolchain.requireInstalled(sandbox, cache, limits);
  if (const std::optional<submission::Cause> cause = submission::build(sandbox, cache, project)) {
    if (toolchain.isCpp()) toolchain.requireInstalled(sandbox, cache, limits);
    return {{0, nameOf(cause->kind), cause->message(), "", cause->place.file, cause->place.line}};
  }
  Harness harness(sandbox, cache, project, limits);
  return diagnose(harness, FormulaSizes::kAll, progress);
}

}  // namespace

std::vector<Finding> debugSubmission(const submission::Submission& submission,
                                     const submission::Toolchain& toolchain,
                                     const sandbox::Limits& limits,
                                     const sandbox::Isolation& isolation,
                                     const SearchProgress& progress) {
  const support::TemporaryFolder scratch;
  const std::filesystem::path result = scratch.path() / "findings.json";
  sandbox::runInWorkers(
      1, 1,
      [&](std::size_t) {
        support::writeFile(result,
                           toJson(findingsOf(submission, toolchain, limits, isolation, progress)));
      },
      [&](std::size_t, const std::string& failure) {
        if (!failure.empty()) throw FileError({submission.source, 0, failure});
      });
  return findingsFrom(support::readAll(result));
}

}  // namespace twosat::debug
