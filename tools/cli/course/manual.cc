#include <iostream>

#include "tools/cli/course/commands.h"
#include "tools/cli/listing.h"
#include "twosat/version.h"

namespace twosat::cli {
namespace {

std::string roff(const std::string& text) {
  std::string escaped = "\\&";
  for (const char c : text)
    escaped += c == '-' ? "\\-" : c == '\'' ? "\\(aq" : c == '^' ? "\\(ha" : std::string(1, c);
  return escaped;
}

void writeSection(const Listed& listed, const Description& command) {
  std::cout << ".SS twosat " << listed.name << '\n' << roff(listed.summary) << ".\n";
  for (const Option& option : command.options) {
    std::cout << ".TP\n\\fB" << roff(option.name) << "\\fR"
              << (option.isPositional() || option.value.empty() ? ""
                                                                : " \\fI" + option.value + "\\fR")
              << '\n'
              << roff(option.help) << ".\n";
    for (const std::string& choice : option.choices)
      std::cout << (&choice == option.choices.data() ? "One of " : ", ") << roff(choice);
    if (!option.choices.empty()) std::cout << ".\n";
  }
  std::cout << ".PP\nExit codes: " << command.exitCodes << ".\n.PP\n.EX\n";
  for (const std::string& example : command.examples) std::cout << roff(example) << '\n';
  std::cout << ".EE\n";
}

class Manual final : public Command {
  Description describe() override { return {{}, {"twosat manual > twosat.1"}}; }

  int run(support::Console& /*console*/) override {
    std::cout << R"(.TH TWOSAT 1 "" "twosat )" << kVersion << R"("
.SH NAME
twosat \- learn, grade and solve 2-SAT
.SH SYNOPSIS
.B twosat
.I command
.RI [ options ]
.SH DESCRIPTION
A formula may be DIMACS, the assignment's N and M followed by one clause per line, an expression such
as (a | !b) & c, or a list such as [[a, n(b)], [c]].
Results go to standard output or to files; warnings, errors and progress go to standard error.
.SH COMMANDS
)";
    const Commands commands = allCommands();
    for (const Listed& listed : kListing)
      writeSection(listed, commands.at(listed.name)->describe());
    std::cout << ".SH SEE ALSO\n.BR project3 (1)\n";
    return 0;
  }
};

}  // namespace

std::unique_ptr<Command> manualCommand() { return std::make_unique<Manual>(); }

}  // namespace twosat::cli
