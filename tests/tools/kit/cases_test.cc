#include <filesystem>

#include "tests/harness/shell.h"
#include "tests/tools/kit/wrong_values.h"
#include "tools/kit/kit.h"

namespace twosat::test {
namespace {

using KitCases = Shell;

// The large cases count as if they forgave everything.
TEST_F(KitCases, EachWrongWayToChooseValuesLosesAThirdOfStage3) {
  std::map<std::pair<std::string, int>, int> casesLost;
  for (const auto& entry : std::filesystem::directory_iterator("testcases")) {
    const Formula formula = readFile(entry.path()).formula;
    if (!solve(formula).satisfiable()) continue;
    WrongValues::Clauses clauses;
    for (const Clause clause : formula.clauses())
      clauses.emplace_back(clause.first.toDimacs(), clause.second.toDimacs());
    for (int order = 0; order < WrongValues::kOrders; ++order) {
      WrongValues values(static_cast<int>(formula.variableCount()), clauses, order);
      for (const auto& [way, fails] : values.failures()) casesLost[{way, order}] += fails ? 1 : 0;
    }
  }
  const int cases = std::stoi(out("twosat starter kit >/dev/null; ls kit/testcases | wc -l"));
  ASSERT_FALSE(casesLost.empty());
  for (const auto& [way, lost] : casesLost)
    EXPECT_GE(3 * lost, cases) << way.first << ", in order " << way.second;
}

TEST_F(KitCases, AreThoseOfTheThirdReleaseInAKitOfAtMostFourMegabytes) {
  out("twosat starter kit; rm -f kit/playground.html");
  // A playground takes up to 1.5 MB more.
  EXPECT_LT(std::stoi(out("find kit -type f -exec cat {} + | wc -c")), 2'500'000);
  EXPECT_EQ(out("xz -dc kit/testcases/*.xz | cksum"), "2184803435 18244540\n");
}

TEST_F(KitCases, MayBeCompressedAndAnUnpackedCopyCountsOnce) {
  out("for n in 1 2 10; do printf \"$n 1\\n1\\n\" > input$n.txt; done; xz input2.txt; "
      "xz -k input1.txt; echo 1 | xz > input2_part3.txt.xz");
  std::string found;
  for (const kit::TestCase& testCase : kit::loadCases(path(""), {.strict = true}))
    found += testCase.path.filename().string() + ": " + testCase.bytes;
  EXPECT_EQ(found, "input1.txt: 1 1\n1\ninput2.txt: 2 1\n1\ninput10.txt: 10 1\n1\n");
  out("truncate -s -5 input2.txt.xz");
  EXPECT_THROW(kit::loadCases(path(""), {.strict = true}), FileError);
}

// The grader and check.py must find the same cases, or refuse the same file.
class CaseFolder : public Shell {
 protected:
  void SetUp() override {
    support::writeFiles(path("kit"), kit::selfCheck());
    add("a.txt");
  }
  void add(const std::string& name, const std::string& text = "1 1\n1\n") const {
    write("kit/testcases/" + name, text);
  }
  std::vector<kit::TestCase> load(kit::CaseOptions options = {}) const {
    return kit::loadCases(path("kit/testcases"), options);
  }
  std::string refusal() const {
    try {
      return std::to_string(load().size()) + " cases";
    } catch (const FileError& error) {
      return error.what();
    }
  }
  support::ProcessResult selfCheck() const {
    return run(
        "cd kit; python3 -B -c 'from twosat_check import cases\nfor name, path in "
        "cases.find_cases().items(): "
        "print(name, cases.read_case(path).decode(), end=\"\")'");
  }
};

TEST_F(CaseFolder, NoCaseIsPassedOver) {
  for (const char* name :
       {"B.TXT", "cc.in", "dd.CNF", "licenses.txt", "Hidden/e.txt", "hidden/week2/f.txt",
        "week3/hidden/g.in", "README.txt", "notes.md", "a_part1.txt", "a.txt~", "generate.py",
        ".DS_Store", "hidden/Thumbs.db", ".git/config"})
    add(name);
  std::string names, texts;
  for (const kit::TestCase& testCase : load()) {
    names += testCase.name() + (testCase.hidden ? "* " : " ");
    texts += testCase.name() + ' ' + testCase.bytes;
  }
  EXPECT_EQ(names, "B a cc dd licenses Hidden/e* week3/hidden/g* hidden/week2/f* ");
  EXPECT_EQ(selfCheck().out, texts);
}

TEST_F(CaseFolder, AFileThatMayBeACaseStopsTheRunByName) {
  for (const std::string name :
       {"input7", "big.dimacs", "big.txt.gz", "hidden.zip", "secret/x.txt", ".hidden/x.txt"}) {
    add(name);
    EXPECT_TRUE(contains(refusal(), "testcases/" + name + ": error: "));
    EXPECT_TRUE(contains(selfCheck().err, "testcases/" + name + ": error: "));
    out("rm kit/testcases/" + name);
  }
  EXPECT_TRUE(contains((out("ln -s nowhere kit/testcases/b.txt"), refusal()), "b.txt: error: "));
}

TEST_F(CaseFolder, AByteOrderMarkNeverReachesASolver) {
  for (const std::string script : {R"(printf '\xEF\xBB\xBF2 1\r\n\r\n -1\t2')",
                                   R"(printf '2 1\r\n\r\n -1\t2' | iconv -t UTF-16)"}) {
    out(script + " > kit/testcases/a.txt");
    EXPECT_EQ(load().at(0).bytes, "2 1\r\n\r\n -1\t2");
    EXPECT_EQ(selfCheck().out, "a 2 1\r\n\r\n -1\t2");
  }
}

TEST_F(CaseFolder, AnotherFormatIsRefusedUnlessTheCourseHasItsOwn) {
  for (const auto& [text, line] : {std::pair("p cnf 2 1\n1 2 0\n", 1),
                                   {"2 1\nc easy\n1 2\n", 2},
                                   {"2 1\n1 2 # easy\n", 2},
                                   {"2 1\n1 2 0\n", 2},
                                   {"2 1\n1,2\n", 2},
                                   {"2 1\r1 2\r", 1},
                                   {"2 2\n1 2\n", 1},
                                   {"(a | b)\n", 1}}) {
    add("a.txt", text);
    EXPECT_TRUE(containsInOrder(refusal(), "a.txt:" + std::to_string(line) + ": error: ",
                                "twosat convert --format assignment"));
    EXPECT_EQ(load({.anyFormat = true}).at(0).bytes, text);
    out("cd kit/testcases; twosat convert --format assignment a.txt > b; mv b a.txt");
    EXPECT_EQ(refusal(), "1 cases") << text;
  }
}

TEST_F(CaseFolder, ACaseThatMayBeCutOffNeedsRelaxedInAnyFormat) {
  add("a.txt", "p cnf 2 2\n1 2 0\n");
  EXPECT_THROW(load({.anyFormat = true}), FileError);
  EXPECT_EQ(load({.relaxed = true, .anyFormat = true}).at(0).reading.formula.clauseCount(), 1U);
}

}  // namespace
}  // namespace twosat::test
