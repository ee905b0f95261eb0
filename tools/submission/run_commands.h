// Builds and starts a submission in any language with the course's own commands. No name of a
// student's file or of a case is ever part of a command's text.
#pragma once

#include "tools/submission/causes.h"
#include "tools/submission/project.h"

namespace twosat::submission {

// Throws unless the programs that the commands name can start. A typing error, or a language that
// is not installed, would otherwise give the whole class 0.
void requireCommandsStart(sandbox::Sandbox& sandbox, const CourseCommands& commands,
                          const sandbox::Limits& limits);

// Runs the build command in a copy of the project, and makes build/project3 a script that starts
// the run command. So everything after this treats it like a program in C++.
std::optional<Cause> buildWithCommands(sandbox::Sandbox& sandbox, Project& project,
                                       const sandbox::Limits& buildLimits);

// Why this run may have failed through the choice of command, or through what is installed here,
// and not through a fault in the code.
std::optional<std::string> doubtAboutTheStart(const sandbox::Outcome& outcome);

}  // namespace twosat::submission
