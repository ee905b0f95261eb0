// A subcommand described as data. The parser, the manual page and the shell completion are all made
// from this one description, and only parser.cc has to compile CLI11.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "support/console.h"
#include "twosat/formula.h"

namespace twosat::cli {

inline constexpr int kExitFailure = 2;
inline constexpr int kExitSatisfiable = 10;
inline constexpr int kExitUnsatisfiable = 20;

struct Option {
  std::string name;   // "--seed", or "INPUT" for a positional argument
  std::string value;  // what the help calls its value
  std::string help;
  // An optional text tells an option that is left out from an empty one. For a flag it is yes or
  // no.
  std::variant<bool*, std::string*, std::optional<std::string>*, std::vector<std::string>*,
               std::optional<std::uint64_t>*, double*>
      target;
  bool required = false;
  std::vector<std::string> choices = {};

  bool isPositional() const { return !name.starts_with('-'); }
};

struct Description {
  std::vector<Option> options;
  std::vector<std::string> examples;
  std::string exitCodes = "0 for success, 2 for an error";
};

class Command {
 public:
  virtual ~Command() = default;
  // The options point at this object's members.
  virtual Description describe() = 0;
  // Returns the exit code. An exception becomes a message and exit code 2.
  virtual int run(support::Console& console) = 0;
};

// By their names in listing.h.
using Commands = std::map<std::string, std::unique_ptr<Command>>;

// Runs the command that the arguments choose, and returns the exit code.
int runProgram(Commands (*makeCommands)(), int argc, char** argv);

// Returns the chosen command, or the exit code after help, the version or a usage error. A listed
// command that is not among `commands` is handed over.
std::variant<Command*, int> parseArguments(const Commands& commands, int argc, char** argv);

// These five need no library at run time, and so start at once.
Commands formulaCommands();
std::unique_ptr<Command> explainCommand();
std::unique_ptr<Command> checkCommand();
std::unique_ptr<Command> solveCommand();
std::unique_ptr<Command> convertCommand();
std::unique_ptr<Command> generateCommand();

// The names of an enumeration's values, as an option's choices.
template <class Values>
std::vector<std::string> namesOf(const Values& values) {
  std::vector<std::string> names;
  names.reserve(values.size());
  for (const auto value : values) names.emplace_back(nameOf(value));
  return names;
}

}  // namespace twosat::cli
