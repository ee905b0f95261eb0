#include <iostream>

#include "support/files.h"
#include "tools/cli/formula_input.h"
#include "tools/compare/compare.h"
#include "twosat/generate.h"

namespace twosat::cli {
namespace {

class Bench final : public Command {
  Description describe() override {
    return {{{"INPUT", "FILE", "Formulas to use instead of generated ones", &inputs_},
             {"--max-variables", "N",
              "The size of the largest generated formulas (default: 100000)", &maxVariables_},
             {"--seed", "S", "The seed (default: 1)", &seed_},
             {"--csv", "", "Print CSV, with one measurement in each row", &csv_},
             {"--svg", "FILE", "Plot time against size", &svg_},
             {"--threshold-svg", "FILE",
              "Plot how often a random formula is satisfiable, against its clauses per variable",
              &thresholdSvg_},
             input_.strictOption(),
             input_.relaxedOption()},
            {"twosat bench --svg time.svg --threshold-svg threshold.svg",
             "twosat bench testcases/input12.txt --csv"}};
  }

  int run(support::Console& console) override {
    if (maxVariables_ < 10U || maxVariables_ > kMaxVariables)
      throw std::invalid_argument("--max-variables must be from 10 to 100,000,000");
    requireDistinctFiles("", {svg_, thresholdSvg_});
    for (const std::string& path : inputs_) requireDistinctFiles(path, {svg_, thresholdSvg_});
    const std::vector<compare::Comparison> rows =
        inputs_.empty() ? compareGenerated(console) : compareGiven(console);
    if (!svg_.empty()) support::writeFile(svg_, compare::timePlot(rows));
    console.status("sampling the threshold");
    if (!thresholdSvg_.empty())
      support::writeFile(thresholdSvg_, compare::thresholdPlot(seed_.value()));
    console.stop();
    (csv_ ? compare::writeCsv : compare::writeTable)(std::cout, rows);
    return 0;
  }

  std::vector<compare::Comparison> compareGenerated(support::Console& console) const {
    console.start();
    std::vector<compare::Comparison> rows;
    for (const Family family : kFamilies) {
      const std::string name(nameOf(family));
      for (const std::size_t n :
           {10, 15, 20, 100, 1000, 10'000, 100'000, 1'000'000, 10'000'000, 100'000'000}) {
        if (n > maxVariables_) break;
        console.status(name + " with " + std::to_string(n) + " variables");
        rows.push_back(
            compare::compare(name, generate(family, n, {.seed = seed_.value()}), seed_.value()));
      }
    }
    return rows;
  }

  std::vector<compare::Comparison> compareGiven(support::Console& console) {
    std::vector<compare::Comparison> rows;
    for (const std::string& path : inputs_) {
      input_.path = path;
      const Formula formula = input_.read(console);
      console.status("timing");
      rows.push_back(compare::compare(path, formula, seed_.value()));
    }
    return rows;
  }

  FormulaInput input_;
  std::vector<std::string> inputs_;
  std::optional<std::uint64_t> maxVariables_ = 100'000;
  std::optional<std::uint64_t> seed_ = 1;
  bool csv_ = false;
  std::string svg_;
  std::string thresholdSvg_;
};

}  // namespace

std::unique_ptr<Command> benchCommand() { return std::make_unique<Bench>(); }

}  // namespace twosat::cli
