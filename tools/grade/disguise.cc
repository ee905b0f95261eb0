#include "tools/grade/disguise.h"

#include <algorithm>
#include <cstddef>
#include <map>
#include <sstream>
#include <utility>

#include "base/strings.h"
#include "twosat/solve.h"

namespace twosat::grade {
namespace {

constexpr std::size_t kLargestToDisguise = 10'000;  // in variables and clauses
constexpr std::size_t kDisguisesOfAPart = 40;
constexpr std::size_t kMostPassesOfATable = 6;  // A stored answer may fit a disguise by chance.
// A solver with an honest bug can pass a few of many cases by luck, and fail most of their
// disguises. It hardly passes five by luck, or all of three.
constexpr std::size_t kEnoughOriginals = 5;
constexpr std::size_t kFewestOriginals = 3;

// The places among the cases of those that can show something about this stage, and that the
// program passed. None if they are too few.
std::vector<std::size_t> originalsFor(std::size_t stage, const std::vector<kit::TestCase>& cases,
                                      const std::vector<CaseGrade>& results) {
  std::vector<std::size_t> passed;
  std::size_t suitable = 0;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const Formula& formula = cases[i].reading.formula;
    // A formula with one or two variables has too few disguises, and -1 is right in any.
    if (cases[i].hidden || !cases[i].followsTheHandout || formula.variableCount() < 3 ||
        formula.variableCount() + formula.clauseCount() > kLargestToDisguise ||
        (stage == 2 && !solve(formula).satisfiable()))
      continue;
    ++suitable;
    if (results[i].stages.at(stage).ok) passed.push_back(i);
  }
  if (passed.size() < std::clamp(suitable, kFewestOriginals, kEnoughOriginals)) passed.clear();
  return passed;
}

// What a faulty reader trips over stays as it is: "3" or "3 3", and the last line's end.
std::string disguiseOf(const std::string& text, Random& random) {
  std::istringstream lines(text);
  debug::TestInput input;
  std::size_t clauses = 0;
  lines >> input.variables >> clauses;
  for (std::string line; std::getline(lines, line);) {
    debug::TestInput::Line clause{0};
    std::istringstream(line) >> clause.first >> clause.second;
    if (clause.first != 0) input.lines.push_back(clause);
  }
  std::string disguise = debug::shuffled(input, random).text();
  if (!text.ends_with('\n')) disguise.pop_back();
  return disguise;
}

}  // namespace

std::optional<std::string> doubtAboutStoredAnswers(
    const std::vector<kit::TestCase>& cases, const std::vector<CaseGrade>& results,
    std::uint64_t seed, const std::function<CaseGrade(const kit::TestCase&)>& run) {
  Random random(seed);
  std::map<std::pair<std::size_t, std::size_t>, CaseGrade>
      runs;  // by case and round, for all stages
  std::vector<std::string> evidence;
  for (std::size_t stage = 0; stage < 3; ++stage) {
    const std::vector<std::size_t> originals = originalsFor(stage, cases, results);
    if (originals.empty()) continue;
    std::size_t passes = 0;
    for (std::size_t i = 0; i < kDisguisesOfAPart && passes <= kMostPassesOfATable; ++i) {
      const std::pair key(originals[i % originals.size()], i / originals.size());
      if (!runs.contains(key)) {
        // An honest program may rely on names such as inputX.txt.
        const kit::TestCase& namesake = cases[originals[(i + 1) % originals.size()]];
        const std::string text = disguiseOf(cases[key.first].bytes, random);
        runs[key] = run({namesake.path, false, text, readText(text)});
      }
      passes += runs[key].stages.at(stage).ok ? 1 : 0;
    }
    if (passes <= kMostPassesOfATable)
      evidence.push_back("part " + std::to_string(stage + 1) + " on " +
                         std::to_string(kDisguisesOfAPart - passes) + " of " +
                         std::to_string(kDisguisesOfAPart));
  }
  if (evidence.empty()) return std::nullopt;
  return "it fails the small cases that it passed once they are renumbered, shuffled and "
         "renamed: " +
         listed(evidence);
}

}  // namespace twosat::grade
