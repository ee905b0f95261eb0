// The Makefile, on a copy of the sources. It compiles only a few small files.
#include "tests/harness/shell.h"

namespace twosat::test {
namespace {

class Makefile : public Shell {
 protected:
  void SetUp() override {
    out("cd $ROOT; cp -r Makefile Main.cc SatSolver.* include scripts src support "
        "check $OLDPWD; cp --parents tools/web/playground/playground.mk $OLDPWD");
  }

  // Whatever the make that runs these tests was given must not reach this one.
  static constexpr const char* kMake = "unset CXXFLAGS MAIN V; make ";
};

TEST_F(Makefile, AnUncommittedEditDoesNotChangeWhatIsCompiledTogether) {
  const std::string unit = "build/release/check/UnifiedSource.cc";
  const std::string clean = out(kMake + ("-s " + unit) + "; cat " + unit);
  EXPECT_TRUE(contains(clean, "check/graph.cc"));
  out("git init -q; git add check; git -c user.name=a -c user.email=a@example.org commit -qm a; "
      "echo >> check/graph.cc");
  EXPECT_EQ(out(kMake + ("-s " + unit) + "; cat " + unit), clean);
}

TEST_F(Makefile, TheEnvironmentDoesNotMoveTheBuild) {
  out(std::string("export BUILD=x86_64-conda-linux-gnu BIN=elsewhere; ") + kMake +
      "-n project3 > commands");
  EXPECT_TRUE(contains(read("commands"), "-o build/release/Main.o"));
  EXPECT_FALSE(contains(read("commands"), "x86_64-conda-linux-gnu/"));
}

TEST_F(Makefile, OtherFlagsRebuildAndTheSameOnesDoNot) {
  write("small.cc", "int small;\n");
  const auto compiles = [&](const std::string& settings) {
    return out(kMake + ("build/release/small.o " + settings)) == "  compile small.cc\n";
  };
  EXPECT_TRUE(compiles(""));
  EXPECT_FALSE(compiles(""));
  for (const std::string settings : {"CXXFLAGS=-g", "CXXFLAGS=\"-DA='b c'\"", "LDFLAGS=-s", ""}) {
    EXPECT_TRUE(compiles(settings)) << settings;
    EXPECT_FALSE(compiles(settings)) << settings;
  }
}

}  // namespace
}  // namespace twosat::test
