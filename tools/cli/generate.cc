#include "twosat/generate.h"

#include <iostream>

#include "tools/cli/command.h"
#include "twosat/write.h"

namespace twosat::cli {
namespace {

class Generate final : public Command {
  Description describe() override {
    return {
        {{"KIND", "KIND",
          "The kind of formula; planted and chain are satisfiable, unsat and cycle are not", &kind_,
          true, namesOf(kFamilies)},
         {"--variables", "N", "The number of variables", &variables_, true},
         {"--clauses", "M",
          "The number of clauses (default: N for random, 4N for planted, 2N for unsat)", &clauses_},
         {"--seed", "S", "The seed (default: 1)", &seed_},
         {"--format",
          "F",
          "The dialect to write (default: assignment)",
          &format_,
          false,
          {"assignment", "dimacs"}}},
        {"twosat generate planted --variables 1000 --seed 7 > planted.txt",
         "twosat generate cycle --variables 20 --format dimacs"}};
  }

  int run(support::Console& console) override {
    console.status("generating");
    console.start();
    const Formula formula =
        generate(familyNamed(kind_), variables_.value(), {clauses_, seed_.value()});
    console.stop();
    (format_ == "dimacs" ? writeDimacs : writeClauseLines)(std::cout, formula);
    return 0;
  }

  std::string kind_;
  std::optional<std::uint64_t> variables_;
  std::optional<std::uint64_t> clauses_;
  std::optional<std::uint64_t> seed_ = 1;
  std::string format_ = "assignment";
};

}  // namespace

std::unique_ptr<Command> generateCommand() { return std::make_unique<Generate>(); }

}  // namespace twosat::cli
