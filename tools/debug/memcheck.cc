#include "tools/debug/memcheck.h"

#include <filesystem>
#include <sstream>

#include "base/strings.h"
#include "tools/debug/declarations.h"

namespace twosat::debug {
namespace {

constexpr const char* kChecked = "checked";

// The innermost of the student's places in the first stack trace of the text, from lines such as
//   ==7==    by 0x10A5D2: _ZN9SatSolver3dfsEi (/checked/SatSolver.cc:44)
submission::Place innermostPlace(const std::string& text, const support::Files& sources) {
  std::istringstream lines(text);
  std::string line;
  for (std::getline(lines, line); std::getline(lines, line) && mentions(line, " 0x");) {
    if (submission::Place place =
            submission::placeAtStartOf(line.substr(line.find('(') + 1), sources, kChecked))
      return place;
  }
  return {};
}

std::string sentenceOnOrigin(const std::string& origin, const support::Files& sources) {
  const submission::Place place = innermostPlace(origin, sources);
  if (place && origin.starts_with("heap"))
    return " It is in memory that was allocated at " + place.text() +
           ". new and malloc do not set their memory to 0, but std::vector does.";
  if (place)
    return " It comes from a local variable of the function or block that starts at " +
           place.text() + '.';
  // The solver is the only variable of our main that may be unset.
  if (!origin.starts_with("stack") || !mentions(origin, "Main.cc:")) return "";
  const std::vector<submission::Place> members = membersWithoutAValue(sources);
  return " It comes from a member of SatSolver. A member of a type such as int or bool does not "
         "start as 0 by itself." +
         (members.empty()
              ? ""
              : " Look at those that are declared without a value, at " + listed(members) + '.');
}

}  // namespace

bool hasValgrind() {
  return std::filesystem::is_regular_file("/usr/bin/valgrind") ||
         std::filesystem::is_regular_file("/usr/local/bin/valgrind");
}

std::optional<std::string> buildForMemcheck(Harness& harness) {
  // An index out of range must stop the run, or what lies behind the array would pass for unset.
  return harness.buildForChecking(
      kChecked,
      "-fsanitize=bounds -fsanitize-undefined-trap-on-error -Wshadow -Wno-sign-compare "
      "-fno-diagnostics-show-caret -fdiagnostics-column-unit=byte");
}

std::optional<Clue> findUninitialisedValue(Harness& harness, const TestInput& formula) {
  if (!hasValgrind() || !buildForMemcheck(harness)) return std::nullopt;
  sandbox::Limits roomy = harness.limits();
  roomy.limitsAddresses = false;
  roomy.seconds = 20;
  const sandbox::Outcome outcome = harness.sandbox().runFairly(
      {"valgrind", "--quiet", "--track-origins=yes", "--exit-on-first-error=yes",
       "--error-exitcode=1", "--num-callers=40", "--fullpath-after=", "--demangle=no",
       "--read-inline-info=no", "--vgdb=no", "--max-stackframe=" + std::to_string(roomy.stackBytes),
       "../checked/project3", "formula.txt", "5"},
      "runs", {{"formula.txt", formula.text()}}, roomy);

  const std::string& report = outcome.process.err;
  const std::string created = "Uninitialised value was created by a ";
  const std::size_t origin = report.rfind(created);
  const std::size_t use = report.rfind(" uninitialised ", origin);
  if (origin == std::string::npos || use == std::string::npos) return std::nullopt;
  const support::Files& sources = harness.project().files;
  const submission::Place place = innermostPlace(report.substr(use), sources);
  if (!place) return std::nullopt;
  return conclusive(
      {"uninitialised value",
       "At " + place.text() +
           ", the program uses a value that was never set, so what it does is a matter of luck." +
           sentenceOnOrigin(report.substr(origin + created.size()), sources),
       place});
}

}  // namespace twosat::debug
