#include "tools/debug/line_search.h"

#include <algorithm>

#include "base/strings.h"
#include "core/random.h"
#include "tools/debug/changed_program.h"
#include "tools/syntax/syntax.h"

namespace twosat::debug {
namespace {

constexpr std::size_t kMostChanges = 6000;
constexpr double kRunsBudget = 14;  // seconds, as ChangedProgram::spent() counts them

support::Files studentsCpp(const submission::Project& project) {
  support::Files files = project.files;
  std::erase_if(files, [&](const auto& file) {
    const std::string& name = file.first;
    return name == "Main.cc" || !(syntax::isHeader(name) || syntax::isImplementation(name)) ||
           (name != project.solver && syntax::looksLikeBackup(name));
  });
  return files;
}

// The failure comes first, and then a few others. All the rest are in no order, so that each kind
// of formula comes early.
std::vector<TestInput> testsFor(const Trial& failure, std::span<const Trial> all) {
  constexpr std::size_t kFailuresFirst = 5;
  Random random(2);
  std::vector<TestInput> failing;
  std::vector<TestInput> rest = freshInputs(random, 150);
  for (const Trial& trial : all) {
    if (trial.isSmall() || trial.formula.size() <= 2 * failure.formula.size())
      (trial.failed() ? failing : rest).push_back(trial.formula);
  }
  random.shuffle(failing);
  failing.insert(failing.begin(), failure.formula);
  // A harmless change of the search's order can get round a rare failure by luck, but not round
  // the same formula in many other orders.
  for (std::size_t i = 0; i < 150; ++i)
    rest.push_back(shuffled(failing[i % failing.size()], random));
  for (; failing.size() > kFailuresFirst; failing.pop_back()) rest.push_back(failing.back());
  random.shuffle(rest);
  rest.insert(rest.begin(), failing.begin(), failing.end());
  return rest;
}

}  // namespace

bool canSearchWith(const Trial& failure) {
  return failure.formula.size() <= 2000 && failure.symptom.kind != Symptom::Kind::kWaiting;
}

LineSearch searchForLine(const Harness& harness, const Trial& failure, std::span<const Trial> all,
                         const SearchProgress& progress) {
  using Outcome = LineSearch::Outcome;
  progress(0, 0);
  locate::Schema schema(studentsCpp(harness.project()), kMostChanges);
  ChangedProgram program(harness);
  if (!program.build(schema)) return {Outcome::kNotCompiled};

  std::vector<ChangedProgram::Test> formulas;
  for (const TestInput& formula : testsFor(failure, all)) formulas.push_back({formula.text()});
  constexpr std::array<locate::ChangeId, 1> kUnchanged = {0};
  const ChangedProgram::Result unchanged = program.run(kUnchanged, {formulas.data(), 1}, 0.2).at(0);
  if (unchanged.passed) return {Outcome::kNotRepeated};

  // Many changes make an endless loop, so the first test, which all get, is given the least time.
  const double firstLimit = 0.003 + 3 * unchanged.longestSeconds + 2e-5 * failure.formula.size();
  const auto passing = [&](std::span<const locate::ChangeId> changes, std::size_t begin,
                           std::size_t end) {
    const std::vector<ChangedProgram::Result> results =
        program.run(changes, std::span(formulas).subspan(begin, end - begin),
                    begin == 0 ? firstLimit : 0.02 + 4 * firstLimit);
    std::vector<locate::ChangeId> passed;
    for (std::size_t i = 0; i < changes.size(); ++i) {
      if (results[i].passed) passed.push_back(changes[i]);
    }
    return passed;
  };
  const std::size_t changes = schema.changes().size();
  const auto mayGoOn = [&](std::size_t tried) {
    progress(tried, changes);
    return program.spent() < kRunsBudget;
  };
  const locate::SearchResult found = locate::search(schema, {formulas.size(), passing, mayGoOn});

  const bool isComplete = schema.hasAllChanges() && found.tried == changes;
  LineSearch search{
      isComplete ? Outcome::kSearched : Outcome::kCutShort, {}, found.tried, formulas.size()};
  for (const locate::Line& line : found.lines) search.lines.push_back({line.file, line.number});
  return search;
}

std::string sentencesOn(const LineSearch& search, const support::Files& sources) {
  using Outcome = LineSearch::Outcome;
  if (search.outcome == Outcome::kNotCompiled)
    return "We could not search for the line, because your program does not compile with our "
           "small changes built in. That is no fault of yours.";
  if (search.outcome == Outcome::kNotRepeated)
    return "We could not search for the line, because this failure goes away when your program is "
           "compiled without optimisation.";
  const bool isComplete = search.outcome == Outcome::kSearched;
  if (search.lines.empty()) {
    return "We tried " + counted(search.changesTried, "small change") +
           " of your program, one at a time, and found none that makes every test pass. " +
           (isComplete ? "A line may be missing, or it may take more than one change."
                       : "There are others that we could not try.");
  }
  const submission::Place& first = search.lines[0];
  std::string text =
      search.lines.size() == 1
          ? "A small change in line " + std::to_string(first.line) + " of " + first.file
          : "A small change in any one of these " + counted(search.lines.size(), "line");
  text += " makes every test pass:";
  for (const submission::Place& line : search.lines) text += "\n  " + withItsCode(line, sources);
  return text + "\nThe tests are all three stages on " + counted(search.formulas, "formula") +
         ", without the large ones." + (isComplete ? "" : " Not every change was tried.");
}

}  // namespace twosat::debug
