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
  for (const kit::TestCase& testCase : kit::loadCases(path(""), true))
    found += testCase.path.filename().string() + ": " + testCase.bytes;
  EXPECT_EQ(found, "input1.txt: 1 1\n1\ninput2.txt: 2 1\n1\ninput10.txt: 10 1\n1\n");
  out("truncate -s -5 input2.txt.xz");
  EXPECT_THROW(kit::loadCases(path(""), true), FileError);
}

}  // namespace
}  // namespace twosat::test
