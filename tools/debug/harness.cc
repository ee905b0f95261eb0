#include "tools/debug/harness.h"

#include <sys/wait.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <fstream>
#include <sstream>
#include <system_error>

#include "support/embedded.h"
#include "tools/submission/submission.h"

namespace twosat::debug {
namespace {

namespace fs = std::filesystem;
using Kind = Symptom::Kind;

constexpr const char* kStem = "formula";

Kind kindOfEnd(const Trial& trial) {
  if (trial.signal == SIGPROF) return Kind::kTime;
  if (trial.signal == SIGALRM) return Kind::kWaiting;
  if (trial.signal == SIGXFSZ) return Kind::kOutput;
  if (submission::ranOutOfMemory(trial.err)) return Kind::kMemory;
  return trial.signal == 0 ? Kind::kNone : Kind::kCrash;
}

Symptom symptomOf(const Trial& trial, kit::Interface interface) {
  const auto& parts = trial.report.parts;
  const Kind end = kindOfEnd(trial);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts.at(i).ok()) continue;
    const bool isLast = i + 1 == parts.size() || parts.at(i + 1).missing;
    const bool cutOff = end != Kind::kNone &&
                        (parts.at(i).missing || (interface == kit::Interface::kCourse && isLast));
    return {parts.at(i).part, cutOff                                     ? end
                              : parts.at(i).missing || parts.at(i).empty ? Kind::kNoOutput
                                                                         : Kind::kWrongOutput};
  }
  return {0, end};
}

// The processor time is shared out as the clock was, which the files' times tell.
void timeStages(Trial& trial, const fs::path& folder) {
  std::error_code error;
  const auto start = fs::last_write_time(folder / ".started", error);
  const auto end = fs::last_write_time(folder / ".ended", error);
  auto previous = start;
  for (int part = 1; part <= 3 && end > start; ++part) {
    const bool finished = trial.symptom.part == 0 || part < trial.symptom.part;
    const auto time =
        finished
            ? std::clamp(fs::last_write_time(folder / check::stageFileName(kStem, part), error),
                         previous, end)
            : end;
    trial.stageSeconds.at(part - 1) =
        trial.seconds * std::chrono::duration<double>(time - previous) / (end - start);
    previous = time;
  }
}

void collectFiles(Trial& trial, const fs::path& folder) {
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    const std::string name = entry.path().filename();
    if (!name.starts_with('.') && name != "formula.txt" && !name.ends_with(".partial") &&
        trial.otherFiles.size() < 10)
      trial.otherFiles[name] = startOf(entry.path());
  }
  for (int part = 1; part <= 3; ++part) {
    if (auto file = trial.otherFiles.extract(check::stageFileName(kStem, part)))
      trial.files.at(part - 1) = std::move(file.mapped());
  }
}

}  // namespace

std::string insideFile(const std::string& name) {
  return std::string(support::embeddedFiles().at("tools/debug/inside/" + name));
}

std::string startOf(const fs::path& file, std::size_t mostBytes) {
  std::error_code error;
  if (!fs::is_regular_file(fs::symlink_status(file, error)) ||
      fs::hard_link_count(file, error) != 1)
    return "";
  std::string text(std::min<std::uintmax_t>(fs::file_size(file, error), mostBytes), '\0');
  std::ifstream(file, std::ios::binary).read(text.data(), std::ssize(text));
  return text;
}

Harness::Harness(sandbox::Sandbox& sandbox, const submission::BuildCache& cache,
                 const submission::Project& project, const sandbox::Limits& limits)
    : sandbox_(sandbox),
      cache_(cache),
      project_(project),
      limits_(submission::limitsFor(project, limits)) {
  const support::Files source = {{"runner.cc", insideFile("runner.cc")}};
  const submission::BuildResult runner =
      cache.run(sandbox, "runner", {{"g++", "runner.cc", "-o", "runner"}, source, "runner"});
  if (runner.product.empty())
    throw std::runtime_error("cannot build the runner: " + runner.outcome.process.err);
  fs::copy_file(runner.product, sandbox.put("runner", {}) / "runner");
}

std::vector<Trial> Harness::run(std::span<const TestInput> formulas, double seconds) {
  return runUnder(limits_, formulas, seconds);
}

Trial Harness::runWithLargerStack(const TestInput& formula, double seconds) {
  return std::move(runUnder(sandbox::withLargerStack(limits_), {&formula, 1}, seconds).at(0));
}

std::optional<std::string> Harness::buildForChecking(const std::string& subfolder,
                                                     const std::string& flags,
                                                     const std::string& linkerFlags) {
  if (project_.commands) return std::nullopt;
  submission::Project project = project_;
  project.files["Main.cc"] = insideFile("traced_main.cc");
  project.files["twosat_checked_index.h"] = insideFile("checked_index.h");
  project.files["twosat_events.h"] = insideFile("twosat_events.h");
  project.flags = flags + " -O0 -g1 -D_GLIBCXX_ASSERTIONS " + project.flags +
                  (project.interface == kit::Interface::kCourse ? " -DTWOSAT_COURSE" : "");
  const sandbox::Outcome outcome =
      submission::make(sandbox_, cache_, project, subfolder, linkerFlags);
  if (outcome.exceeded || outcome.process.exitCode != 0) return std::nullopt;
  return outcome.process.err;
}

std::vector<Trial> Harness::runUnder(sandbox::Limits limits, std::span<const TestInput> formulas,
                                     double seconds) {
  support::Files inputs;
  std::size_t largest = 0;
  for (std::size_t i = 0; i < formulas.size(); ++i) {
    inputs[std::to_string(i) + "/formula.txt"] = formulas[i].text();
    largest = std::max(largest, formulas[i].size());
  }
  limits.makeRoomFor(largest);
  limits.seconds = 10 + seconds * static_cast<double>(formulas.size());
  const sandbox::Outcome outcome =
      sandbox_.runFairly({"../runner/runner", std::to_string(formulas.size()),
                          std::to_string(static_cast<int>(1000 * seconds)),
                          std::to_string(limits.outputBytes), "../../build/project3"},
                         "runs", inputs, limits);

  std::vector<Trial> trials;
  std::istringstream lines(outcome.process.out);
  int status = 0;
  for (double microseconds = 0;
       trials.size() < formulas.size() && lines >> status >> microseconds;) {
    const std::string name = std::to_string(trials.size());
    const fs::path folder = sandbox_.path("runs") / name;
    Trial trial{formulas[trials.size()]};
    trial.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    trial.exitCode = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
    if (trial.signal == SIGKILL) throw std::runtime_error("a run was killed from outside");
    trial.seconds = microseconds / 1e6;
    trial.out = startOf(folder / ".out");
    trial.err = sandbox::withoutJavaNotices(startOf(folder / ".err"));
    trial.report = check::checkFolder(readText(inputs.at(name + "/formula.txt")).formula, folder,
                                      kStem, check::Links::kRefuse);
    trial.symptom = symptomOf(trial, project_.interface);
    if (trial.isSmall()) collectFiles(trial, folder);
    timeStages(trial, folder);
    // Our own share: setting up and judging.
    spent_ += trial.seconds + 0.001 + 1e-6 * static_cast<double>(largest) +
              (trial.symptom.kind == Kind::kWaiting ? 2 : 0);
    trials.push_back(std::move(trial));
  }
  if (trials.empty())
    throw std::runtime_error(
        "the program broke the sandbox's limits on processes, files or memory");
  return trials;
}

}  // namespace twosat::debug
