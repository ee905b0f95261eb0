#include "tools/grade/disguise.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <sstream>

#include "base/strings.h"
#include "twosat/solve.h"

namespace twosat::grade {
namespace {

constexpr std::size_t kLargestToDisguise = 10'000;  // in variables and clauses
constexpr std::size_t kDisguisesOfACase = 3;
// A solver with an honest bug can pass a few cases by luck, and then fail all their disguises.
constexpr std::size_t kFewestOriginals = 4;

// A public case that the program passed, and the parts on which its disguise can show something.
struct Original {
  const kit::TestCase* testCase;
  std::array<bool, 3> counts;
};

struct Tally {
  std::size_t originals = 0;
  std::size_t passedDisguises = 0;

  std::size_t disguises() const { return kDisguisesOfACase * originals; }
  bool isSuspect() const {
    return originals >= kFewestOriginals && 5 * passedDisguises <= disguises();
  }
};

std::vector<Original> originalsAmong(const std::vector<kit::TestCase>& cases,
                                     const std::vector<CaseGrade>& results) {
  std::vector<Original> originals;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const Formula& formula = cases[i].reading.formula;
    // A formula with one or two variables has too few disguises.
    if (cases[i].hidden || !cases[i].followsTheHandout || formula.variableCount() < 3 ||
        formula.variableCount() + formula.clauseCount() > kLargestToDisguise)
      continue;
    const auto& [first, second, third] = results[i].stages;
    // The answer -1 is right in any disguise.
    const bool hasValues = third.ok && solve(formula).satisfiable();
    if (first.ok || second.ok || hasValues)
      originals.push_back({&cases[i], {first.ok, second.ok, hasValues}});
  }
  return originals;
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
  const std::vector<Original> originals = originalsAmong(cases, results);
  std::array<Tally, 3> tallies;
  for (const Original& original : originals) {
    for (std::size_t stage = 0; stage < 3; ++stage)
      tallies.at(stage).originals += original.counts.at(stage) ? 1 : 0;
  }

  Random random(seed);
  for (std::size_t i = 0; i < kDisguisesOfACase * originals.size(); ++i) {
    const auto& [original, counts] = originals[i % originals.size()];
    bool mayTell = false;
    for (std::size_t stage = 0; stage < 3; ++stage)
      mayTell |= counts.at(stage) && tallies.at(stage).isSuspect();
    if (!mayTell) continue;
    // An honest program may rely on names such as inputX.txt.
    const std::filesystem::path& name = originals[(i + 1) % originals.size()].testCase->path;
    const std::string text = disguiseOf(original->bytes, random);
    const CaseGrade result = run({name, false, text, readText(text)});
    for (std::size_t stage = 0; stage < 3; ++stage)
      tallies.at(stage).passedDisguises += counts.at(stage) && result.stages.at(stage).ok ? 1 : 0;
  }

  std::vector<std::string> evidence;
  for (std::size_t stage = 0; stage < 3; ++stage) {
    const Tally& tally = tallies.at(stage);
    if (tally.isSuspect())
      evidence.push_back("part " + std::to_string(stage + 1) + " on " +
                         std::to_string(tally.disguises() - tally.passedDisguises) + " of " +
                         std::to_string(tally.disguises()));
  }
  if (evidence.empty()) return std::nullopt;
  return "it fails the small cases that it passed once they are renumbered, shuffled and "
         "renamed: " +
         listed(evidence);
}

}  // namespace twosat::grade
