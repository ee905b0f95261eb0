#include "tools/debug/changed_program.h"

#include <algorithm>
#include <csignal>
#include <sstream>

#include "text/sources.h"

namespace twosat::debug {
namespace {

constexpr const char* kChanged = "changed";
constexpr std::size_t kMostOutput = std::size_t{64} << 20;

std::string planOf(std::span<const locate::ChangeId> changes,
                   std::span<const ChangedProgram::Test> tests, double seconds) {
  std::ostringstream plan;
  plan << static_cast<long>(1e6 * seconds) << ' ' << changes.size() << ' ' << tests.size();
  for (const locate::ChangeId change : changes) plan << ' ' << change;
  for (const auto& [text, formula] : tests) plan << ' ' << text.size() << ':' << text;
  return plan.str();
}

struct ChangedRun {
  int signal = 0;
  double microseconds = 0;
  std::map<std::string, std::string> files = {};
};

// The program could have written anything here.
std::optional<ChangedRun> nextRun(std::istream& results) {
  ChangedRun run;
  results >> run.signal >> run.microseconds;
  for (int part = 1; part <= 3; ++part) {
    std::size_t length = 0;
    if (!(results >> length) || length > kMostOutput) return std::nullopt;
    std::string& text = run.files[check::stageFileName("", part)] = std::string(length, '\0');
    results.ignore().read(text.data(), std::ssize(text));
  }
  return results ? std::optional(run) : std::nullopt;
}

bool isRight(const ChangedRun& run, const Formula& formula) {
  const auto open = [&](const std::string& name) {
    return std::make_unique<MemorySource>(run.files.at(name));
  };
  return run.signal == 0 && check::checkFiles(formula, "", open).score() == check::kMaxScore;
}

}  // namespace

bool ChangedProgram::build(locate::Schema& schema) {
  constexpr int kMostTries = 6;
  const submission::Project& project = harness_.project();
  sandbox::Sandbox& sandbox = harness_.sandbox();
  // With the library's assertions, a change cannot pass by a lucky index out of range. An error
  // in a macro must be reported where the macro is used.
  const std::string flags =
      "-g0 -O0 -w -D_GLIBCXX_ASSERTIONS -fno-diagnostics-show-caret -ftrack-macro-expansion=0 ";
  for (int tries = 0; tries < kMostTries; ++tries) {
    support::Files files = schema.sources();
    files.merge(support::Files(project.files));
    files["twosat_change_server.cc"] = insideFile("change_server.cc");
    sandbox.runFairly({"sh", "-c", R"(make -rs -j2 project3 "$@" >log 2>&1)", "sh",
                       "CPPFLAGS=" + flags + project.flags, "SOLVER=" + project.solver,
                       "LDFLAGS=-Wl,--wrap=main", "LDLIBS=" + project.libraries},
                      kChanged, files, {.seconds = 60, .memoryBytes = std::size_t{2} << 30});
    if (exists(sandbox.path(kChanged) / "project3")) return true;
    if (!schema.dropRejected(startOf(sandbox.path(kChanged) / "log", kMostOutput))) break;
  }
  return false;
}

std::vector<ChangedProgram::Result> ChangedProgram::run(std::span<const locate::ChangeId> changes,
                                                        std::span<const Test> tests,
                                                        double seconds) {
  // A function with all its alternatives takes far more of the stack.
  sandbox::Limits limits = sandbox::withLargerStack(harness_.limits());
  limits.seconds = 10;
  // Otherwise each run would look up the same library functions again.
  const sandbox::Outcome outcome =
      harness_.sandbox().runFairly({"env", "LD_BIND_NOW=1", "../changed/project3", "formula.txt"},
                                   "runs", {{"plan", planOf(changes, tests, seconds)}}, limits);
  if (outcome.exceeded) spent_ += limits.seconds;
  std::istringstream reports(startOf(harness_.sandbox().path("runs") / "results", kMostOutput));

  std::vector<Result> results(changes.size());
  for (Result& result : results) {
    for (const auto& [text, formula] : tests) {
      const std::optional<ChangedRun> run = nextRun(reports);
      result.passed = result.passed && run && isRight(*run, formula);
      if (!run) break;
      const double used = run->microseconds / 1e6;
      spent_ += used + 0.0003;
      if (run->signal != SIGTERM) result.longestSeconds = std::max(result.longestSeconds, used);
      if (run->signal != 0) break;
    }
  }
  return results;
}

}  // namespace twosat::debug
