#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <iomanip>
#include <iostream>
#include <sstream>

#include "base/strings.h"
#include "tools/cli/command.h"
#include "tools/cli/hand_over.h"
#include "tools/cli/listing.h"
#include "twosat/version.h"

namespace twosat::cli {
namespace {

// CLI11 would read "010" as eight and wrap "-1" round.
std::uint64_t parseWhole(const std::string& name, const std::string& text) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc() && end == text.data() + text.size()) return number;
  throw CLI::ValidationError(name, quote(text) + " is not a whole number from 0 up");
}

double parseSeconds(const std::string& name, const std::string& text) {
  std::istringstream in(text);  // libc++ has no from_chars for double.
  double seconds = 0;
  if (in >> std::noskipws >> seconds && in.eof() && seconds > 0 && seconds <= 1e6) return seconds;
  throw CLI::ValidationError(name,
                             quote(text) + " is not a number of seconds above 0 and up to 1000000");
}

CLI::Option* addOption(CLI::App& app, const Option& option) {
  const std::string& name = option.name;
  if (auto* const* flag = std::get_if<bool*>(&option.target))
    return app.add_flag(name, **flag, option.help);
  if (auto* const* text = std::get_if<std::string*>(&option.target))
    return app.add_option(name, **text, option.help);
  if (auto* const* maybe = std::get_if<std::optional<std::string>*>(&option.target)) {
    std::optional<std::string>& text = **maybe;
    if (option.value.empty())
      return app.add_flag_function(
          name, [&text](std::int64_t count) { text = count > 0 ? "yes" : "no"; }, option.help);
    return app.add_option_function<std::string>(
        name, [&text](const std::string& given) { text = given; }, option.help);
  }
  if (auto* const* texts = std::get_if<std::vector<std::string>*>(&option.target)) {
    // Taken as typed: a vector target would split "[a,b]" at the comma.
    return app
        .add_option(
            name,
            [list = *texts](const CLI::results_t& given) {
              *list = given;
              return true;
            },
            option.help)
        ->expected(1, -1)
        ->allow_extra_args(option.isPositional())
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  }
  const auto read = [name, target = option.target](const std::string& text) {
    if (auto* const* seconds = std::get_if<double*>(&target)) {
      **seconds = parseSeconds(name, text);
    } else {
      *std::get<std::optional<std::uint64_t>*>(target) = parseWhole(name, text);
    }
  };
  return app.add_option_function<std::string>(name, read, option.help);
}

void addCommand(CLI::App& app, const Listed& listed, const Description& description) {
  CLI::App& command = *app.add_subcommand(listed.name, listed.summary);
  for (const Option& option : description.options) {
    CLI::Option* added =
        addOption(command, option)->type_name(option.value)->required(option.required);
    if (!option.choices.empty()) added->check(CLI::IsMember(option.choices));
  }
}

// CLI11 is not given these as a footer, because from version 2.5 on it would wrap their lines.
std::string examplesText(const std::vector<std::string>& examples) {
  std::string text = "Examples:\n";
  for (const std::string& example : examples) text += "  " + example + '\n';
  return text;
}

std::string overview() {
  std::ostringstream text;
  text << "Learn, grade and solve 2-SAT.\n"
          "Usage: twosat COMMAND [OPTIONS], twosat --help or twosat --version\n";
  std::string_view last;
  for (const auto& [heading, name, summary] : kListing) {
    if (heading != last) text << '\n' << heading << ":\n";
    last = heading;
    text << "  " << std::left << std::setw(12) << name << summary << '\n';
  }
  return text.str() + '\n' +
         examplesText({"twosat solve testcases/input1.txt", "twosat explain testcases/input1.txt",
                       "twosat solve --help"});
}

// The help of the chosen command, or else of the program.
std::string helpText(const CLI::App& app, Command* chosen) {
  if (chosen == nullptr) return overview();
  std::string text = app.help();
  text.erase(text.find_last_not_of('\n') + 1);
  const Description description = chosen->describe();
  return text + "\n\n" + examplesText(description.examples) +
         "\nExit codes: " + description.exitCodes + ".\n";
}

// CLI11's own words for this differ between its versions.
std::string describeExtras(const CLI::App& app) {
  std::vector<std::string> extras;
  for (const std::string& argument : app.remaining(true)) {
    if (argument != "--") extras.push_back(quote(argument));
  }
  return (extras.size() == 1 ? "unexpected argument " : "unexpected arguments ") + listed(extras);
}

int refuse(const CLI::App& app, const std::string& reason) {
  const auto chosen = app.get_subcommands();
  std::cerr << "twosat: error: " << printable(reason) << "\nTry 'twosat "
            << (chosen.empty() ? "" : chosen[0]->get_name() + ' ') << "--help'.\n";
  return kExitFailure;
}

Command* chosenCommand(const CLI::App& app, const Commands& commands) {
  const auto chosen = app.get_subcommands();
  return chosen.empty() ? nullptr : commands.at(chosen[0]->get_name()).get();
}

}  // namespace

std::variant<Command*, int> parseArguments(const Commands& commands, int argc, char** argv) {
  CLI::App app("", "twosat");
  app.set_version_flag("--version", std::string("twosat ") + kVersion);
  app.require_subcommand(0, 1);
  // Setting up every command would take longer than solving a small formula.
  for (const Listed& listed : kListing) {
    if (argc < 2 || std::string_view(argv[1]) != listed.name) continue;
    if (!commands.contains(listed.name)) handOver(argv);
    addCommand(app, listed, commands.at(listed.name)->describe());
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    std::cout << helpText(app, chosenCommand(app, commands));
    return 0;
  } catch (const CLI::Success& success) {
    return app.exit(success);
  } catch (const CLI::ExtrasError&) {
    return refuse(app, describeExtras(app));
  } catch (const CLI::ParseError& error) {
    return refuse(app, error.what());
  }
  if (Command* const chosen = chosenCommand(app, commands)) return chosen;
  std::cerr << helpText(app, nullptr);
  return kExitFailure;
}

}  // namespace twosat::cli
