// tests/harness/run.sh, on a stand-in for a GoogleTest program that skips its tests.
#include <string>

#include "tests/harness/shell.h"

namespace twosat::test {
namespace {

using TestRunner = Shell;

TEST_F(TestRunner, FailsASkippedTestOnlyIfNoSkipNamesIt) {
  write("program", "#!/bin/sh\n[ $1 != --gtest_list_tests ] || printf 'Walls.\\n  Hold\\n'\n");
  out("chmod +x program");
  const std::string runner = " $ROOT/tests/harness/run.sh 1 60 '*' ./program";
  EXPECT_TRUE(contains(out("NO_SKIP=" + runner), "0 passed, 0 failed, 1 skipped\n"));
  EXPECT_TRUE(contains(out("NO_SKIP=Doors" + runner), "0 passed, 0 failed, 1 skipped\n"));
  EXPECT_TRUE(contains(out("NO_SKIP=Wall" + runner, 1), "0 passed, 1 failed\n"));
}

TEST_F(TestRunner, TheSamplesTogetherHoldEachTestOnce) {
  write("program",
        "#!/bin/sh\n[ $1 != --gtest_list_tests ] || printf 'A.\\n  b\\n  c\\nD.\\n  e\\n'\n");
  EXPECT_EQ(out("chmod +x program; for seed in 6 7; do NO_SKIP= SAMPLE=2 SEED=$seed "
                "$ROOT/tests/harness/run.sh 1 60 '*' ./program | grep -o '^[AD]..'; echo; done"),
            "A.c\n\nA.b\nD.e\n\n");
}

}  // namespace
}  // namespace twosat::test
