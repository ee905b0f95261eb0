#include <cerrno>
#include <cstring>
#include <iostream>
#include <new>

#include "base/text.h"
#include "tools/cli/command.h"

namespace twosat::cli {

Commands allCommands() {
  Commands commands;
  for (const auto make : {checkCommand, debugCommand, solveCommand, explainCommand, convertCommand,
                          generateCommand, starterCommand, gradeCommand, gradebookCommand,
                          scheduleCommand, benchCommand, manualCommand, completionCommand}) {
    commands.push_back(make());
  }
  return commands;
}

namespace {

int run(int argc, char** argv) {
  const Commands commands = allCommands();
  support::Console console;
  const std::variant<Command*, int> choice = parseArguments(commands, argc, argv);
  const int exitCode = std::holds_alternative<int>(choice)
                           ? std::get<int>(choice)
                           : std::get<Command*>(choice)->run(console);
  std::cout.flush();
  return exitCode;
}

// Call it in a handler.
std::string describeFailure() {
  const int cause = errno;
  const bool outputFailed = std::cout.bad();
  std::cout.exceptions(std::ios::goodbit);
  if (outputFailed) {
    // A reader such as `head` has seen enough, and that needs no comment.
    return cause == EPIPE
               ? ""
               : std::string("<stdout>: error: cannot write: ") + std::strerror(cause) + '\n';
  }
  try {
    throw;
  } catch (const FileError& error) {
    return std::string(error.what()) + '\n';
  } catch (const std::bad_alloc&) {
    return "twosat: error: not enough memory\n";
  } catch (const std::exception& error) {
    return "twosat: error: " + printable(error.what()) + '\n';
  }
}

}  // namespace
}  // namespace twosat::cli

int main(int argc, char** argv) {
  try {
    std::ios::sync_with_stdio(false);
    std::cout.exceptions(std::ios::badbit);
    return twosat::cli::run(argc, argv);
  } catch (const std::exception&) {
    const std::string message = twosat::cli::describeFailure();
    std::cerr << message;
    return twosat::cli::kExitFailure;
  }
}
