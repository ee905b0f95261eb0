// Other Main.cc files than ours, written as the docs say.
#include "tests/harness/shell.h"

namespace twosat::test {
namespace {

class Interfaces : public Shell {
 protected:
  // Links the driver with the objects that project3 was built from.
  void buildWith(const std::string& main) const {
    // A copy, so that it includes our SatSolver.h and not one that lies beside it.
    out("cp $ROOT/" + main +
        " Main.cc; ${CXX:-g++} -std=c++20 -pthread -I$ROOT -I$ROOT/include $CPPFLAGS Main.cc"
        " $TWOSAT_SOLVER $TWOSAT_LINK -O0 -o driver");
  }

  void expectTheExpectedFiles() const {
    out("mkdir files; cd files; for f in $ROOT/testcases/*.txt; do ../driver $f && ../driver $f && "
        "twosat check $f || exit; done; diff -r . $ROOT/expected");
  }
};

TEST_F(Interfaces, TheKitsMainNeedsNoBoostAndWritesTheSameFiles) {
  buildWith("tools/kit/cpp/streams/Main.cc");
  expectTheExpectedFiles();
}

TEST_F(Interfaces, TheCoursesThreeCallsScoreFullMarksAndWriteWholeFiles) {
  buildWith("tools/kit/cpp/course/Main.cc");
  expectTheExpectedFiles();
  out("twosat starter kit && xz -d kit/testcases/input15.txt.xz && ./driver "
      "kit/testcases/input15.txt && twosat check "
      "kit/testcases/input15.txt");

  write("short/input13_part1.txt", "earlier");
  refuses("cd short; ulimit -f 8; ../driver $ROOT/testcases/input13.txt",
          "input13_part1.txt: error: cannot write: File too large");
  EXPECT_EQ(out("cd short; ls -A; cat *"), "input13_part1.txt\nearlier");
}

}  // namespace
}  // namespace twosat::test
