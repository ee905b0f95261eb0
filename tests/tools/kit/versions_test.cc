// One score, whatever the version of the language. `make test-versions` runs other versions.
#include <string>

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class KitVersion : public Classroom {
 protected:
  void setVersion(const std::string& version) const {
    out("sed -i 's/^version = .*/version = " + version + "/' kit/course.txt");
  }

  // The lines come before those of a right solver that is recursive.
  void handInPython(const std::string& name, const std::string& lines) const {
    write("class/" + name + "/sat_solver.py",
          lines + '\n' + support::readAll("tests/mistakes/python/closures/sat_solver.py"));
  }

  const std::string grade_ = "twosat grade class/* --kit kit --out out --no-debug";
};

TEST_F(KitVersion, TheHandoutAndTheWorkflowFollowCourseTxt) {
  starter("kit --language python --solution");
  const std::string own = out("python3 -c 'import sys; print(end=\"3.%d\" % sys.version_info[1])'");
  EXPECT_TRUE(contains(read("kit/course.txt"), "\nversion = " + own + '\n'));
  EXPECT_TRUE(
      contains(read("kit/README.md"), "- Your work must run on Python " + own + ".\n\n## "));
  EXPECT_FALSE(contains(out("python3 kit/check.py"), "course"));

  setVersion("3.9.7");
  EXPECT_EQ(kit::openKit(path("kit")).settings.policy.version, "3.9");
  EXPECT_TRUE(contains(out("/usr/bin/python3 kit/check.py"), "is newer than the course's 3.9."));
  EXPECT_TRUE(contains(read("kit/README.md"), "- Your work must run on Python 3.9.\n"));
  EXPECT_TRUE(contains(read("kit/.github/workflows/test.yml"), "python-version: \"3.9\"\n"));
  for (const char* wrong : {"17", "3.8", "newest"}) {
    setVersion(wrong);
    refuses("/usr/bin/python3 kit/check.py", "version must be");
    EXPECT_THROW(kit::openKit(path("kit")), FileError);
  }
}

using WholeKitVersion = KitVersion;

TEST_F(WholeKitVersion, APythonSolverThatCannotBeLoadedGoesToAPerson) {
  starter("kit --language python");
  handInPython("syntax", "later syntax");
  handInPython("import", "from itertools import later");
  handInPython("name", "def f(x=Later): pass");
  write("kit/testcases/hidden/secret.txt", "987 1\n1\n");
  handInPython(
      "leak",
      "import sys\nif 'secret' in sys.argv[1]: raise ImportError(open(sys.argv[1]).read())");
  handInPython("wrong", "def sorted(x): return 1 / 0");
  out(grade_, 2);
  for (const char* name : {"syntax", "import", "name"})
    EXPECT_TRUE(containsInOrder(gradeOf(name).whyNoScore(), "cannot load it", "line 1")) << name;
  EXPECT_TRUE(gradeOf("leak").whyNoScore().ends_with("its code could not be loaded"));
  EXPECT_EQ(gradeOf("wrong").finalScore(), 0);
  setVersion("3.99");
  refuses(grade_, "course.txt promises Python 3.99");
  EXPECT_TRUE(contains(out("twosat debug kit", 1), "Finding 1"));
}

TEST_F(WholeKitVersion, JavaIsCompiledForTheCoursesVersion) {
  starter("kit --language java");
  setVersion("11");
  const std::string model = kit::modelSolver({kit::Language::kJava}).at("SatSolver.java");
  write("class/right/SatSolver.java", model);
  write("class/record/SatSolver.java", model + "record Later(int x) {}");
  write("class/list/SatSolver.java",
        model + "class L { Object x = java.util.List.of(1).getLast(); }");
  out(grade_, 2);
  EXPECT_EQ(marksOf("right"), "123");
  for (const char* name : {"record", "list"})
    EXPECT_TRUE(contains(gradeOf(name).whyNoScore(), "it may need a later Java")) << name;
  out("cp class/record/* kit; mkdir kit/v1.java; touch kit/v1.java/Empty.java");
  EXPECT_TRUE(contains(out("python3 kit/check.py", 1), "does not compile as Java 11"));
  EXPECT_TRUE(contains(read("kit/.github/workflows/test.yml"), "java-version: \"11\"\n"));
  setVersion("99");
  refuses(grade_, "course.txt promises Java 99");
}

TEST_F(WholeKitVersion, AskingForMoreStackInPythonNeitherHelpsNorHurts) {
  starter("kit --language python", "1|14|21");
  const std::string askForMore =
      "import resource, sys\nsys.setrecursionlimit(10**6)\n"
      "resource.setrlimit(resource.RLIMIT_STACK, (1 << 29, -1))";
  handInPython("plain", "");
  handInPython("asks", askForMore);
  out(grade_);
  for (const char* name : {"plain", "asks"}) EXPECT_EQ(marksOf(name), "123 123 1--") << name;
  expectTheSelfCheckAgrees("asks", "kit");
  out(grade_ + " --stack 500");
  EXPECT_EQ(marksOf("plain"), "123 123 123");

  useOneCase();
  write("own/solver.py",
        askForMore + '\n' + support::readAll("tests/tools/submission/solvers/solver.py"));
  out("rm -r out; twosat grade own --cases cases --out out --no-debug --run 'python3 "
      "{dir}/solver.py'");
  EXPECT_EQ(marksOf("own"), "123");
}

}  // namespace
}  // namespace twosat::test
