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
            {{"DIR", "DIR", "A new or empty folder", &folder_, true}},
            {"twosat starter kit"}};
  }

  int run(support::Console& /*console*/) override {
    grade::writeStarter(folder_);
    std::cout << "The kit is in " << printableLine(folder_)
              << "; its README.md is the assignment.\n";
    return 0;
  }

  std::string folder_;
};

}  // namespace

std::unique_ptr<Command> starterCommand() { return std::make_unique<Starter>(); }

}  // namespace twosat::cli
