#include <algorithm>
#include <optional>
#include <string>

#include "tools/cli/course/update_grades.h"
#include "tools/grade/grade.h"
#include "tools/sandbox/sandbox.h"

namespace twosat::cli {
namespace {

class Gradebook final : public Command {
  Description describe() override {
    return {
        {{"OUT", "DIR", "The folder that you gave to grade --out", &request_.out, true},
         {"FILE", "FILE",
          "The gradebook that your platform exported; a filled copy is saved as OUT/gradebook.csv",
          &request_.options["gradebook"], true},
         {"--column", "NAME", "The gradebook's column to fill (default: the same as last time)",
          &column_},
         request_.sandboxOption()},
        {"twosat gradebook grades export.csv"},
        "0 if every score found its row, 2 if some did not or for an error"};
  }

  int run(support::Console& console) override {
    if (column_) request_.options["column"] = *column_;
    const GradeOutcome outcome = updateGrades(request_, console);
    const bool isUpToDate =
        !sandbox::interrupted() &&
        std::ranges::none_of(outcome.results.everyone, &grade::Grade::awaitsRegrade);
    return outcome.allScoresArePlaced && isUpToDate ? 0 : kExitFailure;
  }

  GradeRequest request_;
  std::optional<std::string> column_;
};

}  // namespace

std::unique_ptr<Command> gradebookCommand() { return std::make_unique<Gradebook>(); }

}  // namespace twosat::cli
