// The command and its parts. `make test-mistakes` runs it on the whole collection of mistakes.
#include <nlohmann/json.hpp>

#include "tests/harness/classroom.h"
#include "tools/debug/shrink.h"

namespace twosat::test {
namespace {

using Debug = Classroom;
using debug::TestInput;

bool isUnsatisfiable(const TestInput& input) {
  return allModels(readText(input.text()).formula).empty();
}

TEST(Shrinker, LeavesNoClauseOrVariableThatCouldGo) {
  const auto firstFailing =
      [](const std::vector<TestInput>& candidates) -> std::optional<std::size_t> {
    const auto found = std::ranges::find_if(candidates, isUnsatisfiable);
    if (found == candidates.end()) return std::nullopt;
    return found - candidates.begin();
  };
  int shrunk = 0;
  for (const TestInput& input : debug::smallInputs()) {
    if (input.variables > 6 || !isUnsatisfiable(input)) continue;
    const TestInput small = debug::shrink(input, {firstFailing, [] { return false; }});
    ASSERT_TRUE(isUnsatisfiable(small));
    ASSERT_TRUE(small.isPlain() || !input.isPlain());
    std::set<int> used;
    for (std::size_t i = 0; i < small.lines.size(); ++i) {
      TestInput smaller = small;
      smaller.lines.erase(smaller.lines.begin() + static_cast<std::ptrdiff_t>(i));
      ASSERT_FALSE(isUnsatisfiable(smaller)) << small.text();
      used.insert({std::abs(small.lines[i].first), std::abs(small.lines[i].last())});
    }
    ASSERT_EQ(std::ssize(used), small.variables);
    ++shrunk;
  }
  EXPECT_GT(shrunk, 40);
}

TEST_F(Debug, InAKitItHasTheKitsLimits) {
  starter("kit --stack 1");
  submitWith("kit", kStage2,
             "volatile char table[2 << 20] = {}; out << std::string(table[5], ' ');");
  const std::string text = out("mv kit \"it's mine\"; twosat debug it*", 1);
  EXPECT_TRUE(contains(text, "stack of 1 MiB"));
  EXPECT_TRUE(contains(out(text.substr(text.find("(cd ")), 1), "part 2 (components): 0/"));
}

TEST_F(Debug, SavesEvenALargeFormula) {
  starter("kit");
  submitWith("kit", kStage3, "if (clauses_.size() > 200'000) out << \"0 \";");
  const std::string text = out("cd kit; twosat debug", 1);
  EXPECT_TRUE(
      contains(out("cd kit; " + text.substr(text.find("\nmake\n")), 1), "part 3 (assignment): 0/"));
}

TEST_F(Debug, ShowsAndSavesASmallFormulaAndAPageWithItsFault) {
  submit(".", "else if (vertex(w).onStack)", "else");
  const std::string text = out("twosat debug", 1);
  for (const char* part :
       {"Finding 1: components are merged or left out",
        "Perhaps the on-stack flag is never cleared", "found none that makes every test pass",
        "your part 2", "a right part 2", "is on no line"})
    EXPECT_TRUE(contains(text, part));
  EXPECT_EQ(out("head -1 failing/formula1.txt | cut -d' ' -f2"), "1\n");
  EXPECT_TRUE(contains(text, "open failing/formula1.html in a browser"));
  EXPECT_TRUE(
      containsInOrder(read("failing/formula1.html"), "<title>formula1: 2-SAT", R"("no line")"));
}

TEST_F(Debug, ShowsTheLineOfAMistakeButNotItsRepair) {
  submit("ada", "std::min(parent.lowLink", "std::max(parent.lowLink");
  const std::string before = out("cat ada/*; ls ada");
  const support::ProcessResult result = run("twosat debug ada --json");
  const debug::Finding finding = debug::findingsFrom(result.out).at(0);
  const std::string line = std::to_string(finding.line);
  EXPECT_EQ(out("grep -n std::max ada/" + finding.file + " | cut -d: -f1"), line + '\n');
  EXPECT_TRUE(containsInOrder(finding.message, "A small change in line " + line, "std::max("));
  EXPECT_FALSE(contains(finding.message, "min("));
  EXPECT_TRUE(contains(result.err, "small changes tried"));
  EXPECT_EQ(out("cat ada/*; ls ada"), before);
}

TEST_F(Debug, ShrinksAFailureThatNeedsManyComponents) {
  for (const Variable limit : {127, 32'767}) {
    submit("ada", "== vertex(-x).component",
           "== vertex(-x).component && vertex(x).component <= " + std::to_string(limit));
    const debug::Finding finding = debug::findingsFrom(out("twosat debug ada --json", 1)).at(0);
    const Formula formula = readText(finding.formula).formula;
    EXPECT_EQ(finding.part, 3);
    EXPECT_LE(formula.clauseCount(), 4U);
    EXPECT_LE(formula.variableCount(), limit + 3);
  }
}

TEST_F(Debug, GivesThePlaceOfACrashOrACompileErrorAsJson) {
  submit("crash", "vertices_.resize(2 * n_ + 1);", "vertices_.resize(5005);");
  const auto finding = nlohmann::json::parse(out("twosat debug crash --json", 1))["findings"].at(0);
  EXPECT_EQ(finding["mistake"], "index out of range");
  EXPECT_EQ(finding["file"], "SatSolver.h");
  EXPECT_TRUE(
      contains(out("sed -n " + finding["line"].dump() + "p crash/SatSolver.h"), "vertices_["));
  EXPECT_TRUE(contains(finding["message"], "called from SatSolver.cc:"));
  EXPECT_FALSE(contains(finding["message"], "recursion"));

  write("broken/SatSolver.cc", "#include \"SatSolver.h\"\n\noops\n");
  const auto error = nlohmann::json::parse(out("twosat debug broken --json", 1))["findings"].at(0);
  EXPECT_EQ(error["line"], 3);
  EXPECT_FALSE(error.contains("part") || error.contains("formula"));
  refuses("mkdir nothing; twosat debug nothing", "nothing: error: there is no SatSolver.cc here");
}

TEST_F(Debug, TheGraderPassesFindingsOnWithoutChangingAScore) {
  useOneCase();
  write("cases/hidden/secret.txt", "777 1\n-765\n");
  submit("class/inverted", "component < vertex(-x)", "component > vertex(-x)");
  submit("class/lucky", "int x = 1; x <= n_; x++) {\n    if", "int x = 1; x < n_; x++) {\n    if");
  const std::string summary = out("twosat grade class/* --cases cases --out out");
  EXPECT_EQ(out("cut -d, -f1,2 out/grades.csv"), "submission,score\ninverted,70\nlucky,100\n");

  const std::string page = read("out/inverted/feedback.html");
  EXPECT_TRUE(containsInOrder(page, "<h3>every value is inverted", "Where points were lost"));
  EXPECT_FALSE(contains(page, "765"));
  EXPECT_TRUE(contains(read("out/inverted/results.json"),
                       "\"output\": \"Finding: every value is inverted"));
  EXPECT_TRUE(contains(read("out/report.html"),
                       "</b> every value is inverted: perhaps the components are compared"));

  const std::string remark =
      "Full marks, but it fails on a formula that is not among the cases: some contradictions "
      "are missed.";
  for (const std::string& text : {summary, read("out/class.csv"), read("out/report.html")})
    EXPECT_TRUE(contains(text, remark));
  EXPECT_FALSE(contains(read("out/lucky/feedback.html"), "contradiction"));
}

TEST_F(Debug, TheGraderSearchesForTheLineOnlyIfItIsAsked) {
  useOneCase();
  submit("ada", "component < vertex(-x)", "component > vertex(-x)");
  const std::string grade = "twosat grade ada --cases cases --out out";
  out(grade);
  EXPECT_EQ(gradeOf("ada").findings.at(0).line, 0);
  out(grade + " --locate");
  EXPECT_EQ(gradeOf("ada").score(), 70);
  EXPECT_TRUE(containsInOrder(read("out/ada/feedback.html"), "makes every test pass",
                              "component &gt; vertex(-x)"));
  refuses(grade + " --locate --no-debug", "--locate does not go with --no-debug");
}

TEST_F(Debug, ADiagnosisThatFailsIsReportedAndCostsNoPoints) {
  useOneCase();
  submitWith("ada", kStage2, "if (access(\"formula.txt\", F_OK) == 0) raise(SIGKILL);");
  const std::string summary = out("twosat grade ada --cases cases --out out");
  EXPECT_EQ(gradeOf("ada").score(), 100);
  for (const std::string& text : {summary, read("out/class.csv"), read("out/report.html")})
    EXPECT_TRUE(
        contains(text, "the search for its mistakes failed: a run was killed from outside"));
}

TEST_F(Debug, FindsAValueThatWasNeverSetOrSaysThatValgrindWould) {
  if (run("command -v valgrind").exitCode != 0) GTEST_SKIP() << "Valgrind is not installed";
  submit(".", "  if (components_.empty()) tarjan();",
         "  const int* unset = new int[9];\n  if (unset[7] != 54321) out << '0' << ' ';");
  const debug::Finding finding = debug::findingsFrom(out("twosat debug --json", 1)).at(0);
  EXPECT_EQ(finding.mistake, "uninitialised value");
  EXPECT_TRUE(contains(out("sed -n " + std::to_string(finding.line) + "p SatSolver.cc"), "54321"));
  EXPECT_TRUE(
      contains(finding.message, "allocated at SatSolver.cc:" + std::to_string(finding.line - 1)));

  if (run("unshare -m true").exitCode != 0) return;
  EXPECT_TRUE(
      contains(out("unshare -m sh -c 'mount --bind /dev/null /usr/bin/valgrind; twosat debug'", 1),
               "With Valgrind installed"));
}

}  // namespace
}  // namespace twosat::test
