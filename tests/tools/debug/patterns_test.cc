// Patterns are tried on files that these tests write themselves, so no program is compiled.
#include "tools/debug/patterns.h"

#include <sstream>

#include "base/strings.h"
#include "tests/harness/shell.h"
#include "text/sources.h"
#include "twosat/write.h"

namespace twosat::test {
namespace {

using debug::SearchAlgorithm;

// A program whose part 1 is right, and which writes this as its part 2.
using Part2 = std::function<std::string(const ImplicationGraph&)>;

std::vector<debug::Trial> trialsOf(const Part2& part2) {
  std::vector<debug::Trial> trials;
  for (const debug::TestInput& input : debug::smallInputs()) {
    if (input.variables > 6) continue;
    const Formula formula = readText(input.text()).formula;
    const ImplicationGraph graph(formula);
    std::ostringstream part1;
    writeGraph(part1, graph);
    debug::Trial& trial = trials.emplace_back(debug::Trial{input});
    trial.files = {part1.str(), part2(graph), ""};
    trial.report = check::checkFiles(formula, "", [&](const std::string& name) {
      return std::make_unique<MemorySource>(trial.files.at(name.at(5) - '1'));
    });
    if (!trial.report.parts[1].ok()) trial.symptom = {2, debug::Symptom::Kind::kWrongOutput};
  }
  return trials;
}

std::string eachAlone(const ImplicationGraph& graph) {
  std::string text;
  for (Variable x = 1; x <= graph.variableCount(); ++x)
    text += std::to_string(x) + "\n-" + std::to_string(x) + '\n';
  return text;
}

std::string sentencesOn(const Part2& part2, SearchAlgorithm algorithm) {
  return debug::sentencesOn(debug::findPattern(2, trialsOf(part2), algorithm), 2, algorithm);
}

TEST(Patterns, TheFactIsTheSameForAllButTheCausesFitTheAlgorithm) {
  for (const SearchAlgorithm algorithm :
       {SearchAlgorithm::kUnknown, SearchAlgorithm::kTarjan, SearchAlgorithm::kKosaraju}) {
    const std::string text = sentencesOn(eachAlone, algorithm);
    EXPECT_TRUE(contains(text, "each literal is alone on its line."));
    EXPECT_EQ(mentions(text, "low-link"), algorithm == SearchAlgorithm::kTarjan) << text;
    EXPECT_EQ(mentions(text, "transpose"), algorithm == SearchAlgorithm::kKosaraju) << text;
    EXPECT_EQ(mentions(text, "Perhaps"), algorithm != SearchAlgorithm::kUnknown) << text;
  }
}

TEST(Patterns, AFactMustHoldOnEveryWrongFile) {
  const auto sometimesTwice = [](const ImplicationGraph& graph) {
    return eachAlone(graph) + (graph.variableCount() == 5 ? "1\n" : "");
  };
  EXPECT_EQ(sentencesOn(sometimesTwice, SearchAlgorithm::kTarjan), "");
}

}  // namespace
}  // namespace twosat::test
