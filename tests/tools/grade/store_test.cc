// Several runs into one folder.
#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class Regrading : public Classroom {
 protected:
  void SetUp() override { useOneCase(); }
  static constexpr const char* kGrade = "twosat grade --cases cases --out out --no-debug ";
  std::string scoresIn(const std::string& file) const {
    return out("tail -n +2 out/" + file + " | cut -d, -f1,2 | tr '\\n' ' '");
  }
};

TEST_F(Regrading, LosesNobodyAndKeepsEachEarlierGrade) {
  for (const char* name : {"a/ada", "a/bob", "b/ada"}) write(std::string(name) + "/notes.txt", "");
  out(std::string(kGrade) + "a/* b/ada");
  submit("b/ada");
  out(std::string(kGrade) + "b/ada/");
  write("cases/more.txt", "1 1\n1\n");
  out(std::string(kGrade) + "b/ada --timeout 5");

  EXPECT_EQ(scoresIn("grades.csv"), "ada-2,100 ");
  EXPECT_EQ(scoresIn("class.csv"), "ada,0 ada-2,100 bob,0 ");
  EXPECT_EQ(gradeOf("bob").rules, gradeOf("ada-2").rules);
  EXPECT_TRUE(contains(read("out/report.html"), "3 submissions graded"));
  EXPECT_EQ(out("grep -h '^  \"score' out/ada-2/earlier/*"),
            "  \"score\": 0.0,\n  \"score\": 100.0,\n");

  write("b/ada/v2/SatSolver.cc", "other code");
  EXPECT_TRUE(contains(out(std::string(kGrade) + "b/ada", 2), "ada-2: from 100 to no score"));
  EXPECT_EQ(scoresIn("class.csv"), "ada,0 ada-2, bob,0 ");
  EXPECT_FALSE(contains(read("out/ada-2/results.json"), "\"score\""));
}

TEST_F(Regrading, TheFirstReleasesGradesAreKept) {
  write("cases/hidden/input2.txt", support::readAll("testcases/input2.txt"));
  write("eve/notes.txt", "");
  out("cp -r $ROOT/tests/released/first/grades out; for i in 1 2 3; do " + std::string(kGrade) +
      "eve; done");
  EXPECT_EQ(scoresIn("class.csv"), "Cy Young_7_assignsubmission_file_,85 ada,100 dee, eve,0 ");
  EXPECT_TRUE(contains(read("out/class.csv"),
                       "\nada,100,30,40,30,class/ada,\"Graded by an earlier release, which did not "
                       "store the work, so it may follow other rules.\",,,100\n"));
  EXPECT_TRUE(contains(read("out/report.html"), "every value is inverted"));
  out("cmp out/ada/results.json $ROOT/tests/released/first/grades/ada/results.json");

  // The same student, in a download of the newer kind.
  write("d/Cy Young_7_assignsubmission_file/report.pdf", "");
  out(std::string(kGrade) + "d");
  EXPECT_EQ(scoresIn("class.csv"), "Cy Young_7_assignsubmission_file_,0 ada,100 dee, eve,0 ");
}

TEST_F(Regrading, TwoDownloadsOfOneNameStayTwoStudents) {
  for (const char* folder : {"Ada_1", "Bob_2"})
    out("rm -rf late; mkdir -p late/" + std::string(folder) +
        "_assignsubmission_file; touch $_/a.pdf; " + kGrade + "late");
  EXPECT_EQ(out("tail -n +2 out/class.csv | cut -d, -f1,8,9"), "late,Ada,1\nlate-2,Bob,2\n");
}

TEST_F(Regrading, AnInterruptedRunIsResumedWhereItStopped) {
  for (const char* name : {"a", "b", "d"}) write("class/" + std::string(name) + "/notes.txt", "");
  submitWith("class/c", kStage2, "sleep(600);");
  const std::string grade = std::string(kGrade) + "class/* --jobs 1 --timeout 200";
  out("set -m; " + grade + " & until [ -e out/b/results.json ]; do sleep 0.1; done; " + grade +
          " 2>&1 | grep 'another run' && kill -INT $!; wait $!",
      2);
  EXPECT_EQ(scoresIn("class.csv"), "a,0 b,0 c, d, ");
  submit("class/b");
  submit("class/c");
  out(grade);
  EXPECT_EQ(scoresIn("grades.csv"), "a,0 b,100 c,100 d,0 ");
  EXPECT_EQ(out("ls -d out/*/earlier"), "out/b/earlier\n") << "a was done, and b has changed";
}

TEST_F(Regrading, AnInterruptedChangeOfTheRulesLeavesNobodyOnTheOldOnes) {
  write("class/a/solver.sh", "case $1 in *more*) sleep 600; esac\n");
  write("class/b/solver.sh", "");
  out(std::string(kGrade) + "class/* --run 'sh {dir}/solver.sh' --jobs 1 --timeout 200");
  write("cases/more$$.txt", "1 1\n1\n");
  out("set -m; twosat grade --out out & until pgrep -f 'solver.sh .*more[$]'; do sleep 0.1; done; "
      "kill -INT $!; wait $!",
      2);
  EXPECT_EQ(scoresIn("class.csv"), "a, b, ");
  EXPECT_FALSE(contains(out("rm cases/more*; twosat grade --out out 2>&1"), "[1/"));
  EXPECT_EQ(scoresIn("class.csv"), "a,0 b,0 ");
}

// A pipe in place of a stored grade holds the first run up while it reads the folder. A second run
// that finished meanwhile would be missing from the first one's class.csv.
TEST_F(Regrading, TheFolderIsLockedBeforeItIsRead) {
  for (const char* name : {"ada", "bob"}) write(std::string(name) + "/notes.txt", "");
  out(std::string("mkdir -p out/old; mkfifo out/old/results.json; ") + kGrade +
      "ada & exec 3> out/old/results.json; rm -r out/old; " + kGrade +
      "bob 2> second; exec 3>&-; wait $!");
  EXPECT_TRUE(contains(read("second"), "another run is grading into this folder"));
}

TEST_F(Regrading, RunsThatStartAtOnceLoseNothing) {
  out(std::string("for name in a b c d; do mkdir $name; until ") + kGrade +
      "$name 2> $name.log; do grep -q 'another run' $name.log || exit; sleep 0.1; done & done; "
      "wait");
  EXPECT_EQ(scoresIn("class.csv"), "a,0 b,0 c,0 d,0 ");
}

}  // namespace
}  // namespace twosat::test
