#pragma once

#include <stdexcept>

#include "base/strings.h"
#include "tools/cli/command.h"
#include "tools/submission/submission.h"

namespace twosat::cli {

// The options --run and --build, which grade and debug share.
struct CommandsOption {
  submission::CourseCommands given;

  Option runOption() {
    return {"--run", "COMMAND",
            "How to run a solver in any language, as in \"python3 {dir}/solver.py\". {dir} is its "
            "folder, and the input's path is added",
            &given.run};
  }
  Option buildOption() {
    return {"--build", "COMMAND",
            "With --run: a command to run once beforehand in the solver's folder, as in \"javac "
            "*.java\"",
            &given.build};
  }

  std::optional<submission::CourseCommands> commands() const {
    if (!skipBlanks(given.run).empty()) return given;
    if (!given.build.empty()) throw std::invalid_argument("--build needs --run");
    return std::nullopt;
  }
};

}  // namespace twosat::cli
