#include "tools/debug/warnings.h"

#include <algorithm>
#include <cstddef>
#include <sstream>

#include "base/strings.h"
#include "tools/debug/memcheck.h"
#include "tools/debug/trace.h"
#include "tools/syntax/syntax.h"

namespace twosat::debug {
namespace {

std::size_t offsetOf(const submission::Place& place, const std::string& source) {
  std::size_t offset = 0;
  for (int line = 1; line < place.line; ++line) offset = source.find('\n', offset) + 1;
  return std::min(offset + std::max(place.column, 1) - 1, source.size());
}

// Whether the innermost open bracket here is a brace. A parameter or a loop's counter stands in
// round brackets, and often has a member's name on purpose.
bool isInABlock(const std::string& code, std::size_t offset) {
  for (int depth = 0; offset-- > 0;) {
    depth += mentions(")}", code.substr(offset, 1))   ? 1
             : mentions("({", code.substr(offset, 1)) ? -1
                                                      : 0;
    if (depth < 0) return code[offset] == '{';
  }
  return false;
}

// From a line such as
//   SatSolver.cc:14:7: warning: declaration of 'n' shadows a member of 'SatSolver' [-Wshadow]
std::optional<Clue> warningIn(const std::string& line, const support::Files& sources) {
  const submission::Place place = submission::placeAtStartOf(line, sources);
  if (!place || !mentions(line, ": warning: ")) return std::nullopt;
  const std::size_t open = line.find('\'') + 1;
  const std::string name = line.substr(open, line.find('\'', open) - open);
  const std::string code = syntax::withoutComments(sources.at(place.file));
  const std::size_t offset = offsetOf(place, sources.at(place.file));
  const auto warning = [&](const char* mistake, const std::string& what) {
    return Clue{mistake, "At " + place.text() + ", " + what + '.', place};
  };

  if (mentions(line, "[-Wreturn-type]"))
    return warning(kMissingReturn, "a function that should return a value can end without one");
  if (mentions(line, "[-Wuninitialized]"))
    return warning("uninitialised value", quote(name) + " is used before it is set");
  if (mentions(line, "assignment used as truth value"))
    return warning("= in a condition", "a condition assigns with =. To compare, write ==");
  if (mentions(line, "shadows a member of") && isInABlock(code, offset)) {
    return warning("a local variable hides a member",
                   "a new local variable " + quote(name) +
                       " is declared, so the member of that name is not changed. To set the "
                       "member, leave out the type");
  }
  return std::nullopt;
}

}  // namespace

std::optional<Clue> findMissingReturn(Harness& harness, const TestInput& formula) {
  if (!mentions(buildForMemcheck(harness).value_or(""), "[-Wreturn-type]")) return std::nullopt;
  const std::optional<Trace> found = trace(harness, formula, harness.limits(), 1);
  if (!found || found->mistake != kMissingReturn || !found->place) return std::nullopt;
  return conclusive(
      {kMissingReturn, "At " + found->place.text() + ", " + found->cause + '.', found->place});
}

std::vector<Clue> compilersWarnings(Harness& harness) {
  constexpr std::size_t kMost = 6;
  std::vector<Clue> warnings;
  std::istringstream lines(buildForMemcheck(harness).value_or(""));
  for (std::string line; warnings.size() < kMost && std::getline(lines, line);) {
    // A header's warnings come once for each file that includes it.
    const std::optional<Clue> warning = warningIn(line, harness.project().files);
    if (warning && std::ranges::count(warnings, warning->place, &Clue::place) == 0)
      warnings.push_back(*warning);
  }
  return warnings;
}

}  // namespace twosat::debug
