// Runs `twosat debug` on the mistakes in styles/mistakes.txt, and compares it with their truths.
#include <algorithm>
#include <iostream>
#include <map>
#include <set>

#include "base/strings.h"
#include "tests/harness/classroom.h"
#include "tests/mistakes/faulty_solvers.h"
#include "tests/mistakes/sample.h"

namespace twosat::test {
namespace {

const std::filesystem::path kStyles = "tests/mistakes/styles";

const std::map<std::string, std::string> kAlgorithmOfStyle = {
    {"contest", "Tarjan"},      {"edge-lists", "Kosaraju"}, {"hash-maps", "Tarjan"},
    {"lambdas", "Kosaraju"},    {"objects", "Tarjan"},      {"path-based", "neither"},
    {"two-stacks", "Kosaraju"}, {"frames", "Tarjan"},       {"edge-arrays", "Kosaraju"},
    {"graph-class", "Kosaraju"}};

const std::set<std::string> kIterativeStyles = {"edge-arrays", "frames", "objects", "two-stacks"};

// A change in another line repairs such a mistake, and none in its own line does.
const std::set<std::string> kGetOnlyAWrongLine = {"frames/clock-stands"};

class Lines : public Classroom {
 protected:
  // Returns its true lines.
  std::vector<std::string> create(const FaultySolver& solver) const {
    support::writeFiles(path("class/" + solver.name), solver.files);
    return solver.trueLines;
  }

  void debugAll() const {
    out("ls -d class/*/* | xargs -P `nproc` -n 1 sh -c 'cd $0; twosat debug --json >json; [ $? -lt "
        "2 ]'");
  }

  std::vector<debug::Finding> findingsOf(const std::string& name) const {
    return debug::findingsFrom(read("class/" + name + "/json"));
  }
};

TEST_F(Lines, ManyMistakesGetTheirLineAndFewGetOnlyAWrongOne) {
  const std::vector<FaultySolver> solvers = sampled(faultySolversIn(kStyles));
  std::map<std::string, std::vector<std::string>> truths;
  for (const FaultySolver& solver : solvers) truths[solver.name] = create(solver);
  debugAll();
  std::size_t located = 0;
  for (const FaultySolver& solver : solvers) {
    const std::vector<debug::Finding> findings = findingsOf(solver.name);
    ASSERT_FALSE(findings.empty()) << solver.name;
    const debug::Finding& first = findings[0];
    SCOPED_TRACE(solver.name + ": " + first.message);
    const bool isTrue =
        std::ranges::find_first_of(first.linesFound, truths[solver.name]) != first.linesFound.end();
    EXPECT_EQ(!isTrue && !first.linesFound.empty(), kGetOnlyAWrongLine.contains(solver.name));
    EXPECT_FALSE(mentions(first.message, "could not search"));
    located += isTrue ? 1 : 0;

    const std::string& algorithm = kAlgorithmOfStyle.at(solver.style);
    for (const char* word : {"low-link", "on-stack", "uses Tarjan"})
      EXPECT_TRUE(algorithm == "Tarjan" || !mentions(first.message, word));
    for (const char* word : {"first pass", "its transpose", "uses Kosaraju"})
      EXPECT_TRUE(algorithm == "Kosaraju" || !mentions(first.message, word));
  }
  std::cout << "  " << located << " of " << solvers.size() << " get their true line\n";
  EXPECT_GE(100 * located, 40 * solvers.size());
}

TEST_F(Lines, EachUsualMistakeInKosarajusAlgorithmIsAPossibleCause) {
  const std::map<std::string, std::string> causes = {
      {"lambdas/not-reversed", "the finishing order is not reversed"},
      {"lambdas/marks-kept", "the marks of the first pass are not cleared"},
      {"lambdas/preorder", "the first pass records a literal on entering it"},
      {"lambdas/tarjans-rule", "Tarjan's rule is used with Kosaraju's numbers"},
      {"two-stacks/early-transpose", "a pass finds no edges to follow"},
      {"two-stacks/second-forwards", "both passes follow the edges in the same direction"}};
  for (const FaultySolver& solver : faultySolversIn(kStyles)) {
    if (causes.contains(solver.name)) create(solver);
  }
  out("twosat grade class/*/* --cases $ROOT/testcases --out out");
  for (const auto& [name, cause] : causes) {
    const debug::Finding first = gradeOf(name.substr(name.find('/') + 1)).findings.at(0);
    EXPECT_EQ(first.possibleCauses.at(0), cause);
    EXPECT_TRUE(contains(first.message, "Perhaps " + cause));
  }
}

TEST_F(Lines, TheRightSolversAreAccusedOfNothingButTheirRecursion) {
  const auto styles = sampled(std::vector<std::pair<std::string, std::string>>(
      kAlgorithmOfStyle.begin(), kAlgorithmOfStyle.end()));
  for (const auto& [style, algorithm] : styles)
    out("mkdir -p class/right; cp -r $ROOT/" + (kStyles / style).native() + " class/right");
  debugAll();
  for (const auto& [style, algorithm] : styles) {
    std::string titles;
    for (const debug::Finding& finding : findingsOf("right/" + style)) titles += finding.title();
    EXPECT_EQ(titles, kIterativeStyles.contains(style) ? "" : "deep recursion") << style;
  }
}

}  // namespace
}  // namespace twosat::test
