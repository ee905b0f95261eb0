#include "tools/debug/profile.h"

#include <algorithm>
#include <sstream>
#include <utility>

#include "base/strings.h"
#include "tools/debug/overflow.h"

namespace twosat::debug {
namespace {

constexpr const char* kProfiled = "profiled";

// Of each sample, the innermost place in the student's own code.
using Samples = std::vector<submission::Place>;

// Runs a script that leaves stack traces in the file "stacks".
std::istringstream stacksFrom(const Harness& harness, const std::string& script,
                              const support::Files& files) {
  sandbox::Limits limits = harness.limits();
  limits.seconds = 20;
  harness.sandbox().runFairly({"sh", "-c", script}, "runs", files, limits);
  return std::istringstream(
      startOf(harness.sandbox().path("runs") / "stacks", std::size_t{8} << 20));
}

// The program is optimised as usual, or else the wrong line might be the slowest.
Samples samplesOfCpp(const Harness& harness, const TestInput& formula) {
  submission::Project project = harness.project();
  project.files["twosat_sampler.cc"] = insideFile("sampler.cc");
  project.flags += " -g1";
  if (make(harness.sandbox(), harness.cache(), project, kProfiled, "-no-pie -Wl,--wrap=main")
          .process.exitCode != 0)
    return {};
  std::istringstream stacks =
      stacksFrom(harness,
                 "../profiled/project3 formula.txt >/dev/null 2>&1\n"
                 "addr2line --addresses --inlines -e ../profiled/project3 <samples >stacks",
                 {{"formula.txt", formula.text()}});
  Samples samples(1);
  for (std::string line; std::getline(stacks, line);) {
    if (line.starts_with("0x") && line.find_first_not_of("0x") == std::string::npos)
      samples.emplace_back();
    if (!samples.back())
      samples.back() = submission::placeAtStartOf(line, harness.project().files, kProfiled);
  }
  samples.pop_back();
  return samples;
}

// The runtime prints the stack of each thread on SIGQUIT. A program in the background that does not
// handle that signal ignores it.
Samples samplesOfRuntime(const Harness& harness, const TestInput& formula) {
  std::istringstream stacks = stacksFrom(
      harness,
      "PYTHONPATH=. ../build/project3 formula.txt >>stacks 2>&1 &\n"
      "for sample in $(seq 60); do sleep 0.05; kill -QUIT $! || break; done",
      {{"formula.txt", formula.text()}, {"sitecustomize.py", insideFile("sitecustomize.py")}});
  Samples samples;
  bool isOpen = false;
  for (std::string line; std::getline(stacks, line);) {
    isOpen |= mentions(line, "most recent call first") || mentions(line, "Thread.State");
    // This thread only waits for another.
    isOpen &= !mentions(line, "threading.py") && !mentions(line, "Thread.join");
    const submission::Place frame = placeInRuntimesFrame(line);
    for (const auto& [file, text] : harness.project().files) {
      if (frame && std::filesystem::path(file).filename() == frame.file &&
          std::exchange(isOpen, false))
        samples.push_back({file, frame.line});
    }
  }
  return samples;
}

}  // namespace

std::optional<Clue> findSlowLine(const Harness& harness, const TestInput& formula) {
  constexpr std::size_t kFewestSamples = 6;
  Samples samples = harness.project().commands ? samplesOfRuntime(harness, formula)
                                               : samplesOfCpp(harness, formula);
  const std::size_t total = samples.size();
  if (total < kFewestSamples) return std::nullopt;
  std::erase(samples, submission::Place());
  const auto timesIn = [&](const submission::Place& place) {
    return static_cast<std::size_t>(std::ranges::count(samples, place));
  };
  // A loop's time may be shared between its head and its body.
  std::optional<Clue> clue;
  while (!samples.empty()) {
    const submission::Place busiest = std::ranges::max(samples, {}, timesIn);
    if (4 * timesIn(busiest) < total) break;
    if (!clue)
      clue = {"",
              "We stopped it " + counted(total, "time") +
                  " on that formula, to see where its time goes:",
              busiest};
    clue->sentence += "\n  " + std::to_string(100 * timesIn(busiest) / total) + "% at " +
                      withItsCode(busiest, harness.project().files);
    std::erase(samples, busiest);
  }
  return clue;
}

}  // namespace twosat::debug
