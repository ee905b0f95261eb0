#include <cerrno>
#include <cstring>
#include <iostream>
#include <new>

#include "base/strings.h"
#include "tools/cli/command.h"

namespace twosat::cli {

namespace {

int runChosen(const Commands& commands, int argc, char** argv) {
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

Commands formulaCommands() {
  Commands commands;
  commands["explain"] = explainCommand();
  commands["check"] = checkCommand();
  commands["solve"] = solveCommand();
  commands["convert"] = convertCommand();
  commands["generate"] = generateCommand();
  return commands;
}

int runProgram(Commands (*makeCommands)(), int argc, char** argv) {
  try {
    std::ios::sync_with_stdio(false);
    std::cout.exceptions(std::ios::badbit);
    return runChosen(makeCommands(), argc, argv);
  } catch (const std::exception&) {
    const std::string message = describeFailure();
    std::cerr << message;
    return kExitFailure;
  }
}

}  // namespace twosat::cli
