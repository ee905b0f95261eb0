// Stand-ins for the commands of the folder posix.
#include <stdexcept>
#include <utility>

#include "tools/cli/command.h"

namespace twosat::cli {
namespace {

class LinuxOnly final : public Command {
 public:
  explicit LinuxOnly(std::string name) : name_(std::move(name)) {}

 private:
  Description describe() override {
    return {.name = name_,
            .summary = "Needs Linux",
            .options = {},
            .examples = {},
            .ignoresArguments = true};
  }

  int run(support::Console& /*console*/) override {
    throw std::runtime_error("the command " + name_ +
                             " needs Linux. On Windows, install WSL (wsl --install), and build "
                             "twosat there");
  }

  std::string name_;
};

}  // namespace

std::unique_ptr<Command> benchCommand() { return std::make_unique<LinuxOnly>("bench"); }
std::unique_ptr<Command> debugCommand() { return std::make_unique<LinuxOnly>("debug"); }
std::unique_ptr<Command> gradeCommand() { return std::make_unique<LinuxOnly>("grade"); }
std::unique_ptr<Command> gradebookCommand() { return std::make_unique<LinuxOnly>("gradebook"); }
std::unique_ptr<Command> scheduleCommand() { return std::make_unique<LinuxOnly>("schedule"); }
std::unique_ptr<Command> starterCommand() { return std::make_unique<LinuxOnly>("starter"); }

}  // namespace twosat::cli
