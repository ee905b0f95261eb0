#include "tools/debug/warnings.h"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <sstream>
#include <utility>

#include "base/text.h"
#include "support/source_text.h"
#include "tools/debug/memcheck.h"
#include "tools/debug/trace.h"

namespace twosat::debug {
namespace {

struct Insertion {
  std::size_t offset;
  std::string text;
};

struct Warning {
  Clue clue;
  std::vector<Insertion> repair = {};  // in the clue's file
};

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
std::optional<Warning> warningIn(const std::string& line, const support::Files& sources) {
  const submission::Place place = submission::placeAtStartOf(line, sources);
  if (!place || !mentions(line, ": warning: ")) return std::nullopt;
  const std::size_t open = line.find('\'') + 1;
  const std::string name = line.substr(open, line.find('\'', open) - open);
  const std::string code = support::withoutComments(sources.at(place.file));
  const std::size_t offset = offsetOf(place, sources.at(place.file));
  const auto warning = [&](const char* mistake, const std::string& what) {
    return Warning{{mistake, "At " + place.text() + ", " + what + '.', place}};
  };

  if (mentions(line, "[-Wreturn-type]"))
    return warning(kMissingReturn, "a function that should return a value can end without one");
  if (mentions(line, "[-Wuninitialized]"))
    return warning("uninitialised value", quote(name) + " is used before it is set");
  if (mentions(line, "assignment used as truth value")) {
    Warning found = warning("= in a condition", "a condition assigns with =. To compare, write ==");
    if (code[offset] == '=') found.repair = {{offset, "="}};
    return found;
  }
  if (mentions(line, "shadows a member of") && isInABlock(code, offset)) {
    Warning found = warning("a local variable hides a member",
                            "a new local variable " + quote(name) +
                                " is declared, so the member of that name is "
                                "not changed. To set the member, leave out the type");
    // The variable gets another name, and hands its first value to the member.
    if (const std::size_t end = code.find(';', offset); end != std::string::npos)
      found.repair = {{offset, "twosat_"}, {end, "; this->" + name + " = twosat_" + name}};
    return found;
  }
  return std::nullopt;
}

bool isMendedBy(const std::vector<Warning>& warnings, Harness& harness, const Trial& trial) {
  std::vector<std::pair<std::string, Insertion>> insertions;
  for (const Warning& warning : warnings) {
    for (const Insertion& insertion : warning.repair)
      insertions.emplace_back(warning.clue.place.file, insertion);
  }
  // From the back, so that no insertion moves the place of the next.
  std::ranges::stable_sort(insertions, std::greater(),
                           [](const auto& entry) { return entry.second.offset; });
  support::Files files = harness.project().files;
  for (const auto& [file, insertion] : insertions)
    files.at(file).insert(insertion.offset, insertion.text);
  const std::optional<Trial> mended =
      insertions.empty() ? std::nullopt : harness.runChanged(files, trial.formula);
  return mended && (!mended->failed() ||
                    (trial.symptom.part != 0 && mended->symptom.part > trial.symptom.part));
}

}  // namespace

std::optional<Clue> findMissingReturn(Harness& harness, const TestInput& formula) {
  if (!mentions(buildForMemcheck(harness).value_or(""), "[-Wreturn-type]")) return std::nullopt;
  const std::optional<Trace> found = trace(harness, formula, harness.limits(), 1);
  if (!found || found->mistake != kMissingReturn || !found->place) return std::nullopt;
  return Clue{kMissingReturn, "At " + found->place.text() + ", " + found->cause + '.', found->place,
              true};
}

Warnings warningsAbout(Harness& harness, const Trial& trial) {
  constexpr std::size_t kMost = 6;
  Warnings result;
  std::vector<Warning> repairable;
  std::vector<submission::Place>
      seen;  // A header's warnings come once for each file that includes it.
  std::istringstream lines(buildForMemcheck(harness).value_or(""));
  for (std::string line; seen.size() < kMost && std::getline(lines, line);) {
    const std::optional<Warning> warning = warningIn(line, harness.project().files);
    if (!warning || std::ranges::count(seen, warning->clue.place) > 0) continue;
    seen.push_back(warning->clue.place);
    if (warning->repair.empty()) {
      result.others.push_back(warning->clue);
    } else {
      repairable.push_back(*warning);
    }
  }

  const bool isMended = isMendedBy(repairable, harness, trial);
  for (std::size_t i = repairable.size(); i-- > 0;) {
    std::vector<Warning> fewer = repairable;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
    const bool isNeeded = isMended && !isMendedBy(fewer, harness, trial);
    std::vector<Clue>& list = isNeeded ? result.causes : result.others;
    list.insert(list.begin(), repairable[i].clue);
    if (!isNeeded) repairable = std::move(fewer);
  }
  return result;
}

}  // namespace twosat::debug
