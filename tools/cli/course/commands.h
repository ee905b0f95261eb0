// The commands that only twosat-course has.
#pragma once

#include <memory>

#include "tools/cli/command.h"

namespace twosat::cli {

Commands allCommands();

std::unique_ptr<Command> debugCommand();
std::unique_ptr<Command> benchCommand();
std::unique_ptr<Command> starterCommand();
std::unique_ptr<Command> gradeCommand();
std::unique_ptr<Command> gradebookCommand();
std::unique_ptr<Command> scheduleCommand();
std::unique_ptr<Command> manualCommand();
std::unique_ptr<Command> completionCommand();

}  // namespace twosat::cli
