#include <tuple>

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class AnyLanguage : public Classroom {
 protected:
  void SetUp() override {
    out("mkdir cases; cp $ROOT/testcases/input[123].txt cases; cp "
        "$ROOT/tests/tools/submission/solvers/* .");
  }

  static constexpr const char* kGrade = "twosat grade --cases cases --out out ";
  static constexpr const char* kPython = " --run 'python3 {dir}/solver.py' ";
  static constexpr const char* kJava = " --build 'javac *.java' --run 'java -cp {dir} Solver' ";

  std::string scores() const {
    return out("tail -n +2 out/grades.csv | cut -d, -f1,2 | tr '\\n' ' '");
  }

  // The values are inverted, which one clause is enough to show.
  static void expectOneClause(const std::vector<debug::Finding>& findings) {
    ASSERT_FALSE(findings.empty());
    EXPECT_EQ(findings[0].part, 3);
    EXPECT_EQ(readText(findings[0].formula).formula.clauseCount(), 1U) << findings[0].formula;
  }
};

TEST_F(AnyLanguage, PythonIsGradedHoweverItIsPacked) {
  out(R"(set -e; mkdir -p class/{plain,zipped/p3/old,crash,loop,renamed,two/a,two/b,report}; cd class
         cp ../solver.py plain; cp ../solver.py zipped/p3; touch zipped/p3/old/solver.py {zipped,report}/report.pdf
         (cd zipped; zip -qrm p3.zip p3)
         sed 's/^reach = .*/1 \/ 0/' ../solver.py > crash/solver.py; echo 'while True: pass' > loop/solver.py
         cp ../solver.py renamed/main.py; cp ../solver.py two/a; touch two/b/solver.py
         mv ../cases/input3.txt '../cases/$(touch x) ;.txt')");
  for (const std::string sandbox : {"auto", "limits"}) {
    const std::string summary =
        out("rm -rf out; " + std::string(kGrade) +
                ("class/* --no-debug --timeout 0.3 --sandbox " + sandbox) + kPython,
            2);
    EXPECT_EQ(scores(), "crash,30 loop,0 plain,100 renamed, report,0 two, zipped,100 ");
    EXPECT_TRUE(contains(summary, "renamed: Not graded: it has code, but no 'solver.py'"));
  }
  EXPECT_TRUE(contains(messageOf("crash", 1, 2), "ZeroDivisionError"));
  EXPECT_TRUE(contains(messageOf("loop", 1, 1), "time limit of 0.3 s"));
}

TEST_F(AnyLanguage, JavaIsBuiltAndGradedFromADownload) {
  out(R"(set -e; for s in A_1 B_2; do mkdir -p d/${s}_assignsubmission_file/src; cp Solver.java $_; done
         echo oops >> d/B*/src/Solver.java; touch d/A_1_assignsubmission_file/src/'$(exit 1) x.java'; zip -qr d.zip d)");
  out(kGrade + std::string("d.zip --no-debug --memory 256") + kJava);
  EXPECT_EQ(gradeOf("A_1").score(), 100);
  EXPECT_TRUE(contains(gradeOf("B_2").allNotes().at(0), "Solver.java:"));
  EXPECT_FALSE(contains(read("out/B_2/results.json"), "Picked up"));
}

TEST_F(AnyLanguage, AFaultyPythonSolverGetsItsSmallestFormula) {
  out("mkdir ada; sed 's/rank.x. < /rank[x] > /' solver.py > ada/solver.py");
  expectOneClause(debug::findingsFrom(out(std::string("twosat debug ada --json") + kPython, 1)));
}

TEST_F(AnyLanguage, AFaultyJavaSolverGetsItsSmallestFormula) {
  out("mkdir ada; sed 's/x. < rank/x] > rank/' Solver.java > ada/Solver.java");
  out(kGrade + std::string("ada") + kJava);
  expectOneClause(gradeOf("ada").findings);
  EXPECT_TRUE(
      contains(read("out/ada/feedback.html"), ">javac *.java\njava -cp . Solver formula.txt\n"));
}

TEST_F(AnyLanguage, AStackOverflowIsNamedWithItsLine) {
  write("java/Solver.java",
        "public class Solver {\n  static int f(int n) { return 1 + f(n + 1); }\n"
        "  public static void main(String[] arguments) { f(0); }\n}\n");
  write("python/solver.py", "def f(n):\n    return 1 + f(n + 1)\nf(0)\n");
  out("rm cases/input[23].txt");
  for (const auto& [name, commands] : {std::pair("python", kPython), {"java", kJava}}) {
    out("rm -rf out; " + std::string(kGrade) + name + commands);
    const grade::Grade result = gradeOf(name);
    EXPECT_EQ(result.cases.at(0).stages[0].mistake, "stack overflow");
    EXPECT_EQ(result.findings.at(0).mistake, "stack overflow");
    EXPECT_EQ(result.findings.at(0).line, 2);
  }
  EXPECT_TRUE(contains(read("out/java/feedback.html"), "StackOverflowError"));
}

TEST_F(AnyLanguage, AFaultyProgramsUncaughtExceptionIsNamedWithItsLine) {
  write("java/Solver.java",
        "public class Solver {\n  static int f() { return Integer.parseInt(\"x\"); }\n"
        "  public static void main(String[] arguments) { f(); }\n}\n");
  write("python/solver.py", "import json\ndef f(): json.loads('x')\nf()\n");
  submitWith("cpp", kStage2, "throw 1;");
  out("rm cases/input[23].txt");
  for (const auto& [name, commands, mistake] :
       {std::tuple("python", kPython, "uncaught JSONDecodeError"),
        {"java", kJava, "uncaught NumberFormatException"},
        {"cpp", "", "uncaught exception"}}) {
    out("rm -rf out; " + std::string(kGrade) + name + commands);
    const debug::Finding finding = gradeOf(name).findings.at(0);
    EXPECT_EQ(finding.mistake, mistake);
    EXPECT_TRUE(contains(read("out/report-pages/" + std::string(name) + ".html"),
                         "<strong>" + finding.mistake));
    EXPECT_TRUE(finding.line == 2 || finding.file == "SatSolver.cc") << finding.message;
    EXPECT_FALSE(contains(read("out/report.html"), "cause is not known"));
  }
}

TEST_F(AnyLanguage, TheInstructorsOwnPythonIsUsedOrTheRunStops) {
  out("chmod 755 .; /usr/bin/python3 -m venv --without-pip 'my env'; "
      "cd 'my env'/lib/*/site-packages && touch course.py");
  write("ada/solver.py", "import course\n" + read("solver.py"));
  const std::string activate = R"(export PATH="$PWD/my env/bin:$PATH"; )";
  const std::string grade = kGrade + std::string("ada --no-debug --libraries course");
  for (const char* sandbox : {" --sandbox limits", ""}) {
    out("rm -rf out");
    out(activate + grade + sandbox + kPython);
    EXPECT_EQ(scores(), "ada,100 ");
  }
  EXPECT_TRUE(contains(read("out/report.html"), "It also uses " + path("my env").string()));
  EXPECT_TRUE(contains(out("rm -r out; PATH=/usr/bin:$PATH; " + grade + kPython, 2),
                       "ada: Not graded: the run did not find all of its code: ModuleNotFound"));
  // Nothing in the folder has changed, but the module is there now.
  out(activate + "twosat grade --out out");
  EXPECT_EQ(scores(), "ada,100 ");

  // This environment's python3 is a link through a folder that the sandbox cannot see.
  out("rm -r out; mkdir -m 700 closed; ln -s /usr/bin/python3 closed; "
      "ln -sf $PWD/closed/python3 'my env'/bin/python3");
  refuses(activate + grade + " --sandbox bubblewrap" + kPython,
          "students' code cannot use your Python in");
}

TEST_F(AnyLanguage, ACommandThatCannotStartStopsTheRun) {
  const std::string grade = kGrade + std::string("solver.py ");
  refuses(grade + "--run 'pythn {dir}/solver.py'", "the command 'pythn' cannot be started");
  refuses(grade + "--build 'jvac *.java'" + kPython, "the command 'jvac' cannot be started");
  refuses(grade + "--build make", "--build needs --run");
  EXPECT_EQ(out("find out -name results.json"), "");
  EXPECT_TRUE(contains(out(grade + "--build true --run '{dir}/program'", 2),
                       "the command of --run could not be started"));
}

}  // namespace
}  // namespace twosat::test
