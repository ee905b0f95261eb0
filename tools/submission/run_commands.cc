#include "tools/submission/run_commands.h"

#include <algorithm>
#include <sstream>
#include <stdexcept>

#include "base/text.h"

namespace twosat::submission {
namespace {

constexpr const char* kFolder = "submission";
// Without this, Java and Python take source files and output for ASCII.
constexpr const char* kSetUp = "export LC_ALL=C.UTF-8\n";

std::string withFolder(const std::string& command, const sandbox::Sandbox& sandbox) {
  const std::string folder = sandbox.pathInside(kFolder);
  if (!std::ranges::all_of(folder, [](char c) {
        return isLetter(c) || isDigit(c) || mentions("/._-", {&c, 1});
      }))
    throw std::runtime_error(
        "with --run, the path in TMPDIR may have only letters, digits and . _ - /");
  return CourseCommands::withFolder(command, folder);
}

// The first word that is not a setting such as NAME=value.
std::string programOf(const std::string& command) {
  std::istringstream words(command);
  std::string word;
  while (words >> word && mentions(word, "=")) continue;
  std::erase_if(word, [](char c) { return mentions("\"'(;", {&c, 1}); });
  return word;
}

}  // namespace

void requireCommandsStart(sandbox::Sandbox& sandbox, const CourseCommands& commands,
                          const sandbox::Limits& limits) {
  for (const std::string& program : {programOf(commands.build), programOf(commands.run)}) {
    const bool isTheStudents = mentions(program, "{dir}") || program.starts_with("./");
    if (program.empty() || isTheStudents) continue;
    const sandbox::Outcome outcome = sandbox.runFairly({"sh", "-c", R"("$0" --version)", program},
                                                       "run", {}, limits.forAnyLanguage());
    const std::string printed = outcome.process.out + outcome.process.err;
    if (couldNotStart(outcome)) {
      throw std::runtime_error("the command " + quote(program) +
                               " cannot be started. Students' code sees only the programs in "
                               "/usr/bin and /usr/local/bin");
    }
    if (outcome.exceeded == sandbox::Limit::kMemory || mentions(printed, "initialization of VM"))
      throw std::runtime_error("the command " + quote(program) +
                               " cannot start within the limits:\n" + printable(printed, 500));
  }
}

std::optional<Cause> buildWithCommands(sandbox::Sandbox& sandbox, Project& project,
                                       const sandbox::Limits& buildLimits) {
  const CourseCommands& commands = project.commands.value();
  // Archives and downloads lose the permission to run a file.
  const sandbox::Outcome outcome = sandbox.runFairly(
      {"sh", "-c", kSetUp + ("chmod -R u+x .\n" + withFolder(commands.build, sandbox))}, kFolder,
      project.files, buildLimits.forAnyLanguage());
  if (couldNotStart(outcome))
    project.buildDoubts.emplace_back("a command of --build could not be started");
  if (std::optional<Cause> cause = causeOfBuild(outcome, buildLimits, project.files)) return cause;
  // With exec, the timers and signals of the run are the program's own. A list of commands needs
  // the shell to stay.
  const bool isOneCommand = commands.run.find_first_of(";&|\n(") == std::string::npos;
  const std::string script = std::string("#!/bin/sh\n") + kSetUp +
                             (isOneCommand ? "exec env " : "") + withFolder(commands.run, sandbox) +
                             " \"$@\"\n";
  std::filesystem::permissions(sandbox.put("build", {{"project3", script}}) / "project3",
                               std::filesystem::perms::owner_all);
  return std::nullopt;
}

}  // namespace twosat::submission
