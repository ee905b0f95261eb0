// Runs `twosat debug` on the mistakes in styles/mistakes.txt, and compares it with their truths.
#include <algorithm>
#include <iostream>
#include <map>
#include <set>
#include <sstream>

#include "base/strings.h"
#include "tests/harness/classroom.h"
#include "tests/mistakes/sample.h"
#include "tools/submission/unpack.h"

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

struct FaultySolver {
  std::string style;
  std::string name;
  support::Files files;  // with @ on each true line
};

std::string unescaped(const std::string& text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i)
    plain += text[i] != '\\' ? text[i] : text[++i] == 'n' ? '\n' : text[i];
  return plain;
}

std::vector<FaultySolver> faultySolvers() {
  std::vector<FaultySolver> solvers;
  std::istringstream lines(support::readAll(kStyles / "mistakes.txt"));
  for (std::string line, replacement; std::getline(lines, line);) {
    if (line.empty() || line[0] == '#') continue;
    if (line[0] != '-') {
      const std::string style = line.substr(0, line.find('/'));
      solvers.push_back({style, line.substr(0, line.find(':')),
                         submission::unpack(submission::listFolder(kStyles / style)).files});
      continue;
    }
    std::getline(lines, replacement);
    replacement.erase(0, 2);
    const std::string old = unescaped(line.substr(2));
    int edits = 0;
    for (auto& [file, source] : solvers.back().files) {
      if (!mentions(source, old)) continue;
      source.replace(source.find(old), old.size(), unescaped(replacement));
      ++edits;
    }
    EXPECT_EQ(edits, 1) << line;
  }
  return solvers;
}

class Lines : public Classroom {
 protected:
  // Returns its true lines.
  std::vector<std::string> create(const FaultySolver& solver) const {
    support::Files files = solver.files;
    std::vector<std::string> truth;
    for (auto& [file, source] : files) {
      for (std::size_t at = 0; (at = source.find('@')) != std::string::npos; source.erase(at, 1))
        truth.push_back(file + ':' +
                        std::to_string(1 + std::ranges::count(source.substr(0, at), '\n')));
    }
    support::writeFiles(path("class/" + solver.name), files);
    return truth;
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
  const std::vector<FaultySolver> solvers = sampled(faultySolvers());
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
  for (const FaultySolver& solver : faultySolvers()) {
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
