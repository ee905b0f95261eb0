// The program twosat-course, which has every command.
#include "tools/cli/course/commands.h"

namespace twosat::cli {

Commands allCommands() {
  Commands commands = formulaCommands();
  commands["debug"] = debugCommand();
  commands["bench"] = benchCommand();
  commands["starter"] = starterCommand();
  commands["grade"] = gradeCommand();
  commands["gradebook"] = gradebookCommand();
  commands["schedule"] = scheduleCommand();
  commands["manual"] = manualCommand();
  commands["completion"] = completionCommand();
  return commands;
}

}  // namespace twosat::cli

int main(int argc, char** argv) {
  return twosat::cli::runProgram(twosat::cli::allCommands, argc, argv);
}
