#include "tools/locate/blame.h"

#include <algorithm>
#include <charconv>
#include <vector>

#include "base/strings.h"

namespace twosat::locate {
namespace {

constexpr std::string_view kChangeFile = "twosat-change";
constexpr std::string_view kSwitchFile = "twosat-switch";

std::string mark(std::string_view file, int number) {
  return "\n#line " + std::to_string(number) + " \"" + std::string(file) + "\"\n";
}

// The errors in one function, or in one instance of a template.
struct FunctionErrors {
  Blame own;
  Blame user;  // the innermost marked code that asked for the instance
  bool hasUnmarkedError = false;
};

// Returns whether the message's place is a mark.
bool addPlace(std::string_view message, Blame& blame) {
  const bool isChange = message.starts_with(kChangeFile);
  if (!isChange && !message.starts_with(kSwitchFile)) return false;
  message.remove_prefix(message.find(':') + 1);
  int number = 0;
  std::from_chars(message.data(), message.data() + message.size(), number);
  (isChange ? blame.changes : blame.switches).insert(number);
  return true;
}

std::vector<FunctionErrors> errorsIn(std::string_view output) {
  std::vector<FunctionErrors> functions(1);
  while (!output.empty()) {
    const std::string_view message = output.substr(0, output.find('\n'));
    output.remove_prefix(std::min(message.size() + 1, output.size()));
    if (mentions(message, ": In ") || mentions(message, ": At global")) functions.emplace_back();
    FunctionErrors& errors = functions.back();
    if (mentions(message, " error: ")) {
      errors.hasUnmarkedError |= !addPlace(message, errors.own);
    } else if (mentions(message, "required from") && errors.user.changes.empty() &&
               errors.user.switches.empty()) {
      addPlace(message, errors.user);
    }
  }
  return functions;
}

}  // namespace

std::string markOfChange(int number) { return mark(kChangeFile, number); }
std::string markOfSwitch(int number) { return mark(kSwitchFile, number); }

Blame blameIn(std::string_view compilerOutput) {
  Blame all;
  for (FunctionErrors& errors : errorsIn(compilerOutput)) {
    // If even the original code of a template fails, a change has used it with the wrong types.
    const bool isMisused = errors.hasUnmarkedError || !errors.own.switches.empty();
    Blame& guilty = isMisused && !errors.user.changes.empty() ? errors.user : errors.own;
    all.changes.merge(guilty.changes);
    all.switches.merge(guilty.switches);
    if (errors.hasUnmarkedError) all.switches.merge(errors.user.switches);
  }
  return all;
}

}  // namespace twosat::locate
