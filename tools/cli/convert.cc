#include <iostream>

#include "tools/cli/formula_input.h"
#include "twosat/write.h"

namespace twosat::cli {
namespace {

class Convert final : public Command {
  Description describe() override {
    return {{input_.pathOption(false),
             {"--format",
              "F",
              "The dialect to write (default: dimacs)",
              &format_,
              false,
              {"dimacs", "assignment"}},
             input_.assumeOption(),
             input_.strictOption(),
             input_.relaxedOption()},
            {"echo '(rain -> wet) & rain' | twosat convert"}};
  }

  int run(support::Console& console) override {
    const Formula formula = input_.read(console);
    console.stop();
    (format_ == "dimacs" ? writeDimacs : writeClauseLines)(std::cout, formula);
    return 0;
  }

  FormulaInput input_;
  std::string format_ = "dimacs";
};

}  // namespace

std::unique_ptr<Command> convertCommand() { return std::make_unique<Convert>(); }

}  // namespace twosat::cli
