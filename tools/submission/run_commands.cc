#include "tools/submission/run_commands.h"

#include <algorithm>
#include <array>
#include <sstream>
#include <stdexcept>

#include "base/strings.h"
#include "tools/submission/versions.h"

namespace twosat::submission {
namespace {

constexpr const char* kFolder = "submission";
// Without the locale, Java and Python take source files and output for ASCII.
constexpr const char* kSetUp = "export LC_ALL=C.UTF-8 PATH=\"$COURSE_PATH\"\n";

std::string withFolder(const std::string& command, const sandbox::Sandbox& sandbox) {
  const std::string folder = sandbox.pathInside(kFolder);
  if (!std::ranges::all_of(folder, [](char c) {
        return isLetter(c) || isDigit(c) || mentions("/._-", {&c, 1});
      }))
    throw std::runtime_error(
        "with --run, the path in TMPDIR may have only letters, digits and . _ - /");
  return CourseCommands::withFolder(command, folder);
}

// What a shell exits with if a command is not found or cannot be run.
bool couldNotStart(const sandbox::Outcome& outcome) {
  return outcome.process.exitCode == 126 || outcome.process.exitCode == 127;
}

// Whether the Java files compile all together, or as far as one of their main methods needs them.
bool compilesInJavacsLayout(sandbox::Sandbox& sandbox, const Project& project,
                            const sandbox::Limits& limits) {
  const std::string script =
      "find . -name '*.java' -exec javac {} + || "
      R"(find . -name '*.java' -exec grep -q 'void *main' {} \; -exec javac {} \; -print | grep .)";
  return !project.javaFiles.empty() &&
         sandbox.runFairly({"sh", "-c", kSetUp + script}, "second-opinion", project.javaFiles,
                           limits)
                 .process.exitCode == 0;
}

}  // namespace

void requireCommandsStart(sandbox::Sandbox& sandbox, const CourseCommands& commands,
                          const sandbox::Limits& limits) {
  for (const std::string& program :
       {CourseCommands::programOf(commands.build), CourseCommands::programOf(commands.run)}) {
    const bool isTheStudents = mentions(program, "{dir}") || program.starts_with("./");
    if (program.empty() || isTheStudents) continue;
    const sandbox::Outcome outcome =
        sandbox.runFairly({"sh", "-c", kSetUp + std::string(R"("$0" --version)"), program}, "run",
                          {}, limits.forAnyLanguage());
    const std::string printed = outcome.process.out + outcome.process.err;
    if (couldNotStart(outcome)) {
      throw std::runtime_error("the command " + quote(program) +
                               " cannot be started. Students' code sees only the programs in "
                               "/usr/bin and /usr/local/bin, and a Python of your own that is on "
                               "your PATH or is named by its full path");
    }
    if (outcome.exceeded == sandbox::Limit::kMemory || mentions(printed, "initialization of VM"))
      throw std::runtime_error("the command " + quote(program) +
                               " cannot start within the limits:\n" + printable(printed, 500));
  }
}

std::optional<std::string> doubtAboutTheStart(const sandbox::Outcome& outcome) {
  // As Java, Python and Node.js say it.
  constexpr std::array kNotFound = {"Could not find or load main class",
                                    "Main method not found",
                                    "NoClassDefFoundError",
                                    "UnsupportedClassVersionError",
                                    "ModuleNotFoundError",
                                    "attempted relative import",
                                    "can't open file",
                                    "Cannot find module"};
  if (couldNotStart(outcome))
    return "the command of --run could not be started: " + printableLine(outcome.process.err, 200);
  std::istringstream lines(outcome.process.exitCode == 0 ? "" : outcome.process.err);
  for (std::string line; std::getline(lines, line);) {
    if (std::ranges::any_of(kNotFound, [&](const char* words) { return mentions(line, words); }))
      return "the run did not find all of its code: " + printableLine(line, 200);
  }
  return outcome.process.exitCode == 0 ? std::nullopt : doubtAboutTheVersion(outcome.process.err);
}

std::optional<Cause> buildWithCommands(sandbox::Sandbox& sandbox, Project& project,
                                       const sandbox::Limits& buildLimits) {
  const CourseCommands& commands = project.commands.value();
  // Archives and downloads lose the permission to run a file.
  const sandbox::Outcome outcome = sandbox.runFairly(
      {"sh", "-c", kSetUp + ("chmod -R u+x .\n" + withFolder(commands.build, sandbox))}, kFolder,
      project.files, buildLimits.forAnyLanguage());
  project.missesSoftware = couldNotStart(outcome);
  if (project.missesSoftware)
    project.buildDoubts.emplace_back("a command of --build could not be started");
  if (std::optional<Cause> cause = causeOfBuild(outcome, buildLimits, project.files)) {
    if (const std::optional<std::string> doubt = doubtAboutTheVersion(outcome.process.err)) {
      project.doubts.push_back(*doubt);
      project.missesSoftware = true;
    } else if (compilesInJavacsLayout(sandbox, project, buildLimits.forAnyLanguage())) {
      project.buildDoubts.emplace_back(
          "that may be due to --build: it compiles once its packages, encodings and unit tests are "
          "taken care of");
    }
    return cause;
  }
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
