#include "tools/grade/starter.h"

#include <iostream>

#include "base/text.h"
#include "tools/cli/command.h"

namespace twosat::cli {
namespace {

class Starter final : public Command {
  Description describe() override {
    return {"starter",
            "Write the kit that students receive",
            {{"DIR", "DIR", "A new or empty folder", &folder_, true},
             {"--solution", "", "Put a model solution in place of the empty stages", &solution_}},
            {"twosat starter kit", "twosat starter model --solution"}};
  }

  int run(support::Console& /*console*/) override {
    grade::writeStarter(folder_, solution_ ? grade::modelSolver() : grade::emptySolver());
    std::cout << "The kit is in " << printableLine(folder_)
              << (solution_ ? ", with the model solution in SatSolver.h and SatSolver.cc.\n"
                            : "; its README.md is the assignment.\n");
    return 0;
  }

  std::string folder_;
  bool solution_ = false;
};

}  // namespace

std::unique_ptr<Command> starterCommand() { return std::make_unique<Starter>(); }

}  // namespace twosat::cli
