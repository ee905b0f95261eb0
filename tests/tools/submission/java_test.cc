// Right Java solvers, laid out as students' IDEs and build tools leave them.
#include <string>

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class WholeJavaProjects : public Classroom {
 protected:
  // One project for each layout, and two that are wrong.
  void handIn(const std::string& name, const std::string& solver) const {
    const std::string file = '/' + name + ".java";
    std::string withHelper = solver;
    withHelper.insert(withHelper.rfind('}'), "Object unused = new Helper();\n");
    write("class/package/p3/src/main/java/edu/sat" + file, "package edu.sat;\n" + solver);
    write("class/package/p3/src/main/java/module-info.java", "module sat {}");
    write("class/packages/src/app" + file, "package app;\nimport util.Helper;\n" + withHelper);
    write("class/packages/src/util/Helper.java", "package util;\npublic class Helper {}\n");
    write("class/mark" + file, "\xEF\xBB\xBF" + solver);
    write("class/code-page" + file, "// Jos\xE9\x92s solver\r\n" + solver);
    write("class/junit" + file, withHelper);
    write("class/junit/Helpers.java", "class Helper {}\n");
    write("class/junit/SolverTest.java", "import org.junit.Test;\nclass SolverTest {}\n");
    write("class/library" + file, "import org.jgrapht.Graph;\n" + solver);
    write("class/wrong-syntax/src/app" + file, "package app;\n" + solver + "oops (");
    write("class/wrong-type" + file, solver + "class Other { int x = \"\"; }");
  }

  std::string scores() const {
    return out("tail -n +2 out/grades.csv | cut -d, -f1,2 | LC_ALL=C sort | tr '\\n' ' '");
  }
};

TEST_F(WholeJavaProjects, AreBuiltProperlyWithAKit) {
  starter("kit --language java");
  handIn("SatSolver", kit::modelSolver({kit::Language::kJava}).at("SatSolver.java"));
  write("class/packages/src/app/App.java", "package app;\npublic class App { oops }");
  write("class/package/p3/src/main/java/edu/sat/Main.java",
        "package edu.sat;\n" + read("kit/Main.java"));
  EXPECT_TRUE(contains(out("twosat grade class/* --kit kit --out out --no-debug", 2),
                       "it imports 'org.jgrapht.Graph'"));
  EXPECT_EQ(scores(),
            "code-page,100 junit,100 library, mark,100 package,100 packages,100 wrong-syntax,0 "
            "wrong-type,0 ");
  out("rm kit/SatSolver.java");
  for (const char* name : {"code-page", "junit", "mark", "package", "packages", "wrong-syntax"})
    expectTheSelfCheckAgrees(name, "kit");
}

TEST_F(WholeJavaProjects, GoToAPersonIfTheCoursesOwnCommandsDoNotFitThem) {
  useOneCase();
  const std::string solver = support::readAll("tests/tools/submission/solvers/Solver.java");
  handIn("Solver", solver);
  write("class/plain/Solver.java", solver);
  out("mkdir class/renamed; sed 's/class Solver/class App/' class/plain/* > $_/App.java");
  const std::string summary =
      out("twosat grade class/* --cases cases --out out --no-debug --build 'javac *.java' "
          "--run 'java -cp {dir} Solver'",
          2);
  // Some versions of javac let such a comment pass.
  EXPECT_TRUE(scores().starts_with("code-page, ") || gradeOf("code-page").score() == 100);
  EXPECT_TRUE(contains(scores(),
                       " junit, library, mark, package, packages, plain,100 renamed, "
                       "wrong-syntax,0 wrong-type,0 "))
      << scores();
  EXPECT_TRUE(contains(summary, "mark: Not graded: it does not build, and that may be due to"));
  EXPECT_TRUE(contains(summary, "renamed: Not graded: the run did not find all of its code"));
}

}  // namespace
}  // namespace twosat::test
