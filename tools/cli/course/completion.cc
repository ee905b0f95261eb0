#include <iostream>

#include "tools/cli/course/commands.h"

namespace twosat::cli {
namespace {

std::string joined(const std::vector<std::string>& words) {
  std::string text;
  for (const std::string& word : words) text += (text.empty() ? "" : " ") + word;
  return text;
}

// Without a match, bash falls back to file names.
void writeBash(const Commands& commands) {
  std::cout << "_twosat() {\n  local current=${COMP_WORDS[COMP_CWORD]} words=\n"
               "  case \"${COMP_WORDS[1]} ${COMP_WORDS[COMP_CWORD - 1]} $current\" in\n";
  std::vector<std::string> names{"--help", "--version"};
  for (const auto& [name, command] : commands) {
    names.push_back(name);
    std::vector<std::string> flags{"--help"};
    for (const Option& option : command->describe().options) {
      if (!option.isPositional()) flags.push_back(option.name);
      if (option.choices.empty()) continue;
      std::cout << "    '" << name << ' ' << (option.isPositional() ? name : option.name)
                << " '*) words='" << joined(option.choices) << "' ;;\n";
    }
    std::cout << "    '" << name << " '*' -'*) words='" << joined(flags) << "' ;;\n";
  }
  std::cout << "  esac\n  [ \"$COMP_CWORD\" -eq 1 ] && words='" << joined(names) << "'\n"
            << "  mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$current\")\n}\ncomplete -o "
               "default -F _twosat twosat\n";
}

void writeZsh(const Commands& commands) {
  std::cout << "#compdef twosat\nif (( CURRENT == 2 )); then\n  compadd";
  for (const auto& [name, command] : commands) std::cout << ' ' << name;
  std::cout << "\n  return\nfi\nshift words\n(( CURRENT-- ))\ncase $words[1] in\n";
  for (const auto& [name, command] : commands) {
    std::cout << "  " << name << ") _arguments --help";
    for (const Option& option : command->describe().options) {
      const std::string action =
          option.choices.empty() ? "_files" : '(' + joined(option.choices) + ')';
      std::cout << " '" << (option.isPositional() ? "*" : option.name)
                << (option.value.empty() ? "" : ':' + option.value + ':' + action) << '\'';
    }
    std::cout << " ;;\n";
  }
  std::cout << "esac\n";
}

class Completion final : public Command {
  Description describe() override {
    return {{{"SHELL", "SHELL", "The shell", &shell_, true, {"bash", "zsh"}}},
            {"source <(twosat completion bash)"}};
  }

  int run(support::Console& /*console*/) override {
    shell_ == "bash" ? writeBash(allCommands()) : writeZsh(allCommands());
    return 0;
  }

  std::string shell_;
};

}  // namespace

std::unique_ptr<Command> completionCommand() { return std::make_unique<Completion>(); }

}  // namespace twosat::cli
