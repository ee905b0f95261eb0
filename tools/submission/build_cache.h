// Keeps what the compiler made, so that the same files are compiled only once for a whole class.
//
// No submission can affect another through it. Each step runs in a fresh folder that holds nothing
// but the step's files, and its product is used again only if the command and every byte of those
// files are the same. Student code never runs in a step.
#pragma once

#include "tools/sandbox/sandbox.h"

namespace twosat::submission {

struct BuildStep {
  std::vector<std::string> command;
  support::Files files;
  std::string product;  // the file that the command makes
  sandbox::Limits limits = {};
};

struct BuildResult {
  sandbox::Outcome outcome;
  std::filesystem::path product;  // read-only, in the cache; empty if the step failed
};

// Workers may share one. It lives in a temporary folder, unless the environment variable
// TWOSAT_BUILD_CACHE names a folder, as the tests do to share it between runs of the grader.
class BuildCache {
 public:
  explicit BuildCache(std::size_t submissions = 1);

  // Runs the step in this subfolder, unless it has succeeded before.
  BuildResult run(sandbox::Sandbox& sandbox, const std::string& subfolder,
                  const BuildStep& step) const;

  std::size_t submissions() const { return submissions_; }

 private:
  support::TemporaryFolder temporary_;
  std::filesystem::path folder_;
  std::size_t submissions_;
};

}  // namespace twosat::submission
