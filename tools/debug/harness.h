// Runs a built submission on formulas of our choosing, and judges what it does. Use it in a worker.
#pragma once

#include <span>

#include "tools/debug/trial.h"
#include "tools/submission/submission.h"

namespace twosat::debug {

// The text of a file in the folder `inside`.
std::string insideFile(const std::string& name);

// Of a file that a program made, which may be huge. A link or a pipe counts as empty.
std::string startOf(const std::filesystem::path& file, std::size_t mostBytes = 16'384);

class Harness {
 public:
  // The project must be built in the sandbox.
  Harness(sandbox::Sandbox& sandbox, const submission::BuildCache& cache,
          const submission::Project& project, const sandbox::Limits& limits);

  // In order, with `seconds` of processor time each. It ends early after a run that reaches a
  // limit, so there may be fewer trials than formulas, but there is at least one.
  std::vector<Trial> run(std::span<const TestInput> formulas, double seconds);
  Trial run(const TestInput& formula, double seconds) {
    return std::move(run({&formula, 1}, seconds).at(0));
  }
  Trial runWithLargerStack(const TestInput& formula, double seconds);

  // Builds the project once more, into this subfolder: without optimisation, with line numbers and
  // the library's assertions, and with inside/traced_main.cc as its Main.cc. Returns what the
  // compiler printed, or nothing if the build fails or the project is not in C++.
  std::optional<std::string> buildForChecking(const std::string& subfolder,
                                              const std::string& flags,
                                              const std::string& linkerFlags = "");

  // What all runs so far have cost, in seconds. Counted, not clocked, so a busy machine finds the
  // same.
  double spent() const { return spent_; }

  sandbox::Sandbox& sandbox() const { return sandbox_; }
  const submission::BuildCache& cache() const { return cache_; }
  const submission::Project& project() const { return project_; }
  const sandbox::Limits& limits() const { return limits_; }

 private:
  std::vector<Trial> runUnder(sandbox::Limits limits, std::span<const TestInput> formulas,
                              double seconds);

  sandbox::Sandbox& sandbox_;
  const submission::BuildCache& cache_;
  const submission::Project& project_;
  sandbox::Limits limits_;
  double spent_ = 0;
};

}  // namespace twosat::debug
