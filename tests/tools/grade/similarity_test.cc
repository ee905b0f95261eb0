#include "tools/grade/similarity.h"

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class Similarity : public Classroom {
 protected:
  void SetUp() override {
    if (run("command -v sim_c++").exitCode != 0) GTEST_SKIP() << "sim_c++ is not installed";
  }
};

// The program is not built, so that the test needs no compiler.
TEST_F(Similarity, ARenamedCopyComesFirstAndIndependentSolversAreApart) {
  useOneCase();
  out(R"(set -e; mkdir -p class/{=ada,copy,other,stub1,stub2,py1,py2}; mkdir kit; cp $ROOT/{Main.cc,tools/kit/cpp/Makefile,tests/released/third/SatSolver.*} kit
      for s in =ada copy other stub1 stub2; do cp kit/{Main.cc,Makefile} class/$s; done
      cp kit/SatSolver.* class/=ada; cp $ROOT/tests/mistakes/second/* class/other
      for f in SatSolver.{h,cc}; do sed 's/vertex/node/g; s/lowLink/low/g; s/path/walk/g; s|//.*|// <b>|' kit/$f > class/copy/$f; done
      cp $ROOT/tests/tools/submission/solvers/solver.py class/py1; sed "s/reach/see/g; s/:$/:  # it's mine/" class/py1/solver.py > class/py2/a.py)");
  for (const auto& [name, text] : kit::emptySolver()) {
    for (const std::string stub : {"class/stub1/", "class/stub2/"}) write(stub + name, text);
  }
  const std::string grade = "twosat grade --cases cases --out out --no-debug --run true ";
  out(grade + "class/=ada class/o*; rm -r class/=ada class/o*; " + grade + "class/* --similarity");
  EXPECT_EQ(out("awk -F, '$3 >= 20' out/similarity.csv"),
            "first,second,percent\n'=ada,copy,100\npy1,py2,100\n");
  EXPECT_FALSE(contains(read("out/similarity.csv"), "stub"));

  const std::string report = read("out/report.html");
  EXPECT_TRUE(containsInOrder(report, "=ada and copy: 100%", "node(-a).successors"));
  EXPECT_TRUE(contains(report, "// &lt;b&gt;"));
  EXPECT_EQ(out("cat out/copy/{feedback.html,results.json} | grep -ci 'similar\\|=ada'", 1), "0\n");
}

TEST_F(Similarity, WhoeverWasGradedByAnEarlierReleaseIsNamed) {
  useOneCase();
  const support::ProcessResult result =
      run("cp -r $ROOT/tests/released/first/grades out; mkdir eve; twosat grade eve --cases cases "
          "--out out --run true --similarity");
  EXPECT_TRUE(contains(result.err, "warning: ada was not compared"));
  EXPECT_EQ(read("out/similarity.csv"), "first,second,percent\n");
}

TEST_F(Similarity, CodeThatALaterSubmissionReplacedIsNotCompared) {
  useOneCase();
  const std::string grade = "twosat grade eve --cases cases --out out --no-debug --run true ";
  out("mkdir eve; cp $ROOT/tests/tools/submission/solvers/solver.py eve; " + grade);
  EXPECT_TRUE(contains(read("out/eve/code.txt"), "reach"));
  EXPECT_TRUE(contains(run(grade + "--deadline 2026-01-01T00:00 --similarity").err,
                       "warning: eve was not compared"));
}

}  // namespace
}  // namespace twosat::test
