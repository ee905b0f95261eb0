// Programs whose answers are all right, and which are too slow or misuse memory.
#include <string>

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

using WholeRightAnswers = Classroom;

// The solver uses processor time up to a total that depends on n, so it is equally slow on any
// machine.
std::string spinningFor(const std::string& seconds) {
  return "\nwhile (clock() < CLOCKS_PER_SEC * (" + seconds + ")) continue;\n";
}

TEST_F(WholeRightAnswers, QuadraticTimeIsToldEvenIfItStaysWithinTheLimit) {
  starter("kit --timeout 6", "1|21");
  submitWith("kit", kStage3, spinningFor("4e-11 * n_ * n_"));
  const std::string printed = out("python3 kit/check.py | tr '\\n' ' '");
  EXPECT_TRUE(containsInOrder(printed, "of the 6 s allowed", "The time grows too fast"));
}

TEST_F(WholeRightAnswers, LinearTimeNearTheLimitIsToldAsThat) {
  starter("kit --timeout 3", "1|15");
  submitWith("kit", kStage3, spinningFor("7e-6 * n_"));
  const std::string printed = out("python3 kit/check.py | tr '\\n' ' '");
  EXPECT_TRUE(contains(printed, "of the 3 s allowed"));
  EXPECT_FALSE(contains(printed, "grows too fast"));
}

TEST_F(WholeRightAnswers, ACaseWithoutAHalfSaysNothingOnGrowth) {
  starter("kit --timeout 2", "1");
  out("{ echo 1 20000; yes 1 | head -n 20000; } > kit/one.txt");
  submitWith("kit", kStage3, spinningFor("1.2"));
  const std::string printed = out("python3 kit/check.py kit/one.txt | tr '\\n' ' '");
  EXPECT_TRUE(contains(printed, "of the 2 s allowed"));
  EXPECT_FALSE(contains(printed, "grows too fast"));
}

TEST_F(WholeRightAnswers, DebugTellsOfTimeNearTheLimit) {
  starter("kit --timeout 3");
  submitWith("kit", kStage3, spinningFor("7e-6 * n_"));
  EXPECT_EQ(debug::findingsFrom(out("twosat debug kit --json", 1)).at(0).mistake,
            "time near the limit");
}

TEST_F(WholeRightAnswers, DebugFindsAReadPastTheEndThatChangesNoAnswer) {
  submitWith("ada", kStage3,
             "std::vector<char> marks(n_);\nvolatile char last = marks[n_]; (void)last;");
  const debug::Finding finding = debug::findingsFrom(out("twosat debug ada --json", 1)).at(0);
  EXPECT_EQ(finding.mistake, "index out of range");
  EXPECT_TRUE(
      contains(out("sed -n " + std::to_string(finding.line) + "p ada/SatSolver.cc"), "marks[n_]"));
}

}  // namespace
}  // namespace twosat::test
