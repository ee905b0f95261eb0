#include <nlohmann/json.hpp>
#include <sstream>

#include "support/escape.h"
#include "tests/harness/classroom.h"
#include "tests/mistakes/collection.h"
#include "tools/submission/project.h"

namespace twosat::test {
namespace {

using Grading = Classroom;

TEST_F(Grading, TheModelSolutionScoresFullMarksAndRefusesWhatItCannotRead) {
  out("twosat starter model --solution && twosat grade model --cases model/testcases --out out "
      "--no-debug && "
      "make -s -C model");
  EXPECT_EQ(gradeOf("model").score(), 100);
  EXPECT_TRUE(gradeOf("model").notes.empty());
  EXPECT_EQ(out("cat model/SatSolver.* | grep -ic 'twosat\\|huge\\|library'", 1), "0\n");
  // It is a second telling of our own SatSolver.cc, and writes the same bytes.
  out("mkdir files; cd files; for f in $ROOT/testcases/*; do ../model/project3 $f; done; diff -r . "
      "$ROOT/expected");
  EXPECT_EQ(out(R"(printf '2 9\r\n\r\n -1 \r\n1 2' > f; model/project3 f; cat f_part3.txt)"),
            "0 1\n");
  for (const std::string clause : {"1 2 1", "1 two", "3", "0", "1.5", "1 -", "99999999999"})
    refuses("printf '2 1\\n" + clause + "\\n' > f; model/project3 f", "f:2: error: a clause is");
  refuses("model/project3 missing", "missing:1: error: cannot read");
}

TEST_F(Grading, StarterKitBuildsHoldsNoSolutionAndIsNeverOverwritten) {
  out("twosat starter kit && ! grep -i boost kit/*.cc && test -f "
      "kit/.github/workflows/test.yml && make -s -C kit");
  EXPECT_EQ(out("cd kit; ./project3 testcases/input1.txt; cat input1_part?.txt"), "");
  out("objdump -h kit/project3 | grep -F .debug_line");
  refuses("twosat starter kit", "not an empty folder");
}

TEST_F(Grading, EachClassicMistakeLosesExactlyItsPoints) {
  submit("class/correct");
  submit("class/contrapositives", "if (a != b) vertex(-b).successors.push_back(a);", "");
  submit("class/finished", "else if (vertex(w).onStack)", "else");
  submit("class/parent", "if (!path.empty()) {", "if (false) {");
  submit("class/inverted", "component < vertex(-x)", "component > vertex(-x)");
  submitWith("class/minus-one", kStage3, "out << -1; return;");
  submit("class/recursive", "void SatSolver::search(int start) {", kRecursiveSearch);
  submit("class/broken", "stack_.push_back(v);", "stack_.push(v);");
  submit("class/edited-main");
  write("class/edited-main/Main.cc", "int main() {}\n");
  out("twosat starter kit && twosat grade class/* --cases kit/testcases --out out --no-debug "
      "--timeout 60");

  const std::string allRight =
      "123 123 123 123 123 123 123 123 123 123 123 123 123 123 123 123 123 123 123 123 123";
  EXPECT_EQ(marksOf("correct"), allRight);
  EXPECT_EQ(marksOf("edited-main"), allRight);
  EXPECT_EQ(gradeOf("edited-main").notes,
            std::vector<std::string>{
                "Your Main.cc differs from the official one, which was used instead."});
  // tests/mistakes compares the two on the other mistakes.
  for (const char* name : {"recursive", "broken", "edited-main"})
    expectTheSelfCheckAgrees(name, "kit");
  EXPECT_TRUE(contains(messageOf("contrapositives", 1, 1), "contrapositives are left out"));

  EXPECT_TRUE(contains(messageOf("finished", 7, 2), "is on no line"));

  EXPECT_TRUE(contains(messageOf("parent", 6, 2), "are one component"));
  // Cases 2, 8, 14, 15, 17, 18, 19 and 20 are the unsatisfiable ones.
  EXPECT_EQ(marksOf("minus-one"),
            "12- 123 12- 12- 12- 12- 12- 123 12- 12- 12- 12- 12- 123 123 12- 123 123 123 123 12-");
  EXPECT_TRUE(contains(messageOf("inverted", 11, 3), "every value is inverted"));
  EXPECT_TRUE(contains(messageOf("minus-one", 1, 3), "you wrote -1, but this assignment works"));
  EXPECT_EQ(marksOf("recursive"),
            std::string(allRight).replace(4 * 14, 3, "1--").replace(4 * 20, 3, "1--"));
  EXPECT_TRUE(contains(messageOf("recursive", 15, 2), "overflowed its stack"));
  EXPECT_TRUE(contains(gradeOf("broken").allNotes().at(0), "has no member named 'push'"));

  for (const char* row :
       {"submission,score,part1,part2,part3,", "\nbroken,0,0,0,0,", "\ncorrect,100,30,40,30,",
        "\nminus-one,81.43,30,40,11.43,", "\nrecursive,93.33,30,36.19,27.14,"}) {
    EXPECT_TRUE(contains(read("out/grades.csv"), row));
  }
  EXPECT_TRUE(contains(read("out/report.html"), "<b>1</b> stack overflow</p>"));
}

TEST_F(Grading, ACaseSaysOnlyWhatItsRunShows) {
  submitWithFaults("ada", {{kStage2, "*(volatile int*)nullptr = 1;"},
                           {kStage3, "out << -1; exit(0);"},
                           {kStage3, "puts(\"1 0 0\"); return;"}});
  out("sed -i 's/n_ == 1/n_ > 1000/' ada/SatSolver.cc; "
      "twosat generate chain --variables 5000 > cases/input1.txt");
  out("twosat grade ada --cases cases --out out --no-debug");
  EXPECT_TRUE(contains(messageOf("ada", 1, 2), "used memory that is not its own"));
  EXPECT_FALSE(contains(read("out/ada/results.json"), "recursion"));
  EXPECT_TRUE(contains(messageOf("ada", 2, 3), "as exit() does"));
  EXPECT_EQ(
      messageOf("ada", 3, 3),
      "input3_part3.txt is empty. Your program printed to the terminal, which is not graded.");
}

TEST_F(Grading, AFileThatTheSolverWritesItselfIsKeptAndAStaleOneIsNot) {
  out("twosat starter kit");
  submitWith("kit", kStage3,
             "if (!getenv(\"QUIET\")) std::ofstream(\"input1_part3.txt\") << \"own\\n\"; return;");
  EXPECT_EQ(out("cd kit; make -s; for quiet in '' '' QUIET=1; do env $quiet ./project3 "
                "testcases/input1.txt; cat input1_part3.txt; done; ls | grep partial",
                1),
            "own\nown\n");
  // The grader runs each case in an empty folder, where even a file from the constructor counts.
  useOneCase();
  submit("early", "vertices_.resize(2 * n_ + 1);",
         R"(vertices_.resize(2 * n_ + 1); std::ofstream("input1_part3.txt") << "1 1 0 0";)");
  out("sed -i 's/::findAssignment(.*{/& return;/' early/SatSolver.cc; "
      "twosat grade early --cases cases --out out --no-debug");
  EXPECT_EQ(marksOf("early"), "123");
}

TEST_F(Grading, TheKitsMakefileTakesFlags) {
  starter("kit");
  submitWith("kit", kStage3, "static_assert(FLAG);");
  EXPECT_TRUE(
      contains(run("make -C kit \"CPPFLAGS=$CPPFLAGS -DFLAG\" LDFLAGS=-lnowhere").err, "nowhere"));
}

TEST_F(Grading, PointsAndStackSetTheRules) {
  out("mkdir cases; twosat generate cycle --variables 400000 > cases/deep.txt");
  submit("recursive", "void SatSolver::search(int start) {", kRecursiveSearch);
  const std::string grade = "twosat grade recursive --cases cases --out out --no-debug ";
  out(grade + "--points 1,2,1");
  EXPECT_TRUE(contains(read("out/grades.csv"), "\nrecursive,25,25,0,0,"));
  out(grade + "--points 10.5,89.5,0 --stack 256");
  EXPECT_TRUE(contains(read("out/grades.csv"), "\nrecursive,100,10.5,89.5,0,"));
  for (const char* points : {"1,2", "1,2,3,4", "0,0,0", "50,60,-10", "a,b,c"})
    refuses(grade + "--points " + points, "--points must be three weights");
  refuses(grade + "--stack 2000", "--stack must be");
  refuses("ulimit -s 9000; " + grade + "--stack 64", "allows no stack of 64 MiB");
}

TEST_F(Grading, TakesSubmissionsAsStudentsSendThem) {
  useOneCase();
  write("cases/hidden/input1.txt", "1 1\n-1\n");
  submit("ada/my project/src", "SatSolver::SatSolver(",
         "int helper();\nstatic int unused = helper();\nSatSolver::SatSolver(");
  write("ada/my project/src/my helper.cc", "int helper() { return 0; }");
  write("ada/my project/src/test.cpp", "int main() {}");
  write("ada/my project/src/SatSolver copy.cc", "does not compile");
  write("ada/my project/src/project3/old.h", "");
  write("ada/my project/src/objects/SatSolver.cc.o", "stale");
  write("ada/__MACOSX/SatSolver.cc", "junk");
  write("other/ada/notes.txt", "forgot the code");
  write("=1+<b>\xFF.zip", "not an archive");
  write("stale/SatSolver.cc", kit::emptySolver().at("SatSolver.cc"));
  write("stale/SatSolver.h", kit::emptySolver().at("SatSolver.h"));
  out("cp $ROOT/expected/input1_* stale; (cd ada; zip -qr ../ada.zip .); twosat grade ada.zip "
      "other/ada/ =* stale --cases cases --out out --no-debug",
      2);

  EXPECT_EQ(marksOf("ada"), "123 123");
  EXPECT_EQ(marksOf("stale"), "--- ---");
  EXPECT_EQ(gradeOf("ada-2").allNotes().at(0), "There is no SatSolver.cc in your submission.");
  EXPECT_TRUE(contains(read("out/grades.csv"), "\n'=1+<b>\uFFFD,,"));
  EXPECT_TRUE(contains(read("out/report.html"), "=1+&lt;b&gt;\uFFFD"));
  EXPECT_FALSE(contains(read("out/report.html"), "+<b>"));
  const auto tests = nlohmann::json::parse(read("out/ada/results.json"))["tests"];
  EXPECT_EQ(tests[0]["visibility"], "visible");
  EXPECT_EQ(tests[4]["visibility"], "after_published");
  EXPECT_EQ(tests[4]["max_score"], 20);

  out("twosat grade other/ada --cases cases --out out --no-debug");
  EXPECT_TRUE(contains(read("out/grades.previous.csv"), "\nada,100,"));
  refuses("twosat grade nobody --cases cases --out out --no-debug",
          "nobody: error: there is no such folder or archive");
  refuses("mkdir none; twosat grade ada --cases none --out out --no-debug", "no test cases");
}

TEST_F(Grading, SpreadsheetCellsStayText) {
  for (const char* name : {"=1", "+1", "-1", "@a", "\t=1"})
    EXPECT_EQ(support::csvCell(name)[0], '\'');
  EXPECT_EQ(support::csvCell("a,\"b\"\n;=c"), "\"a,\"\"b\"\" ;=c\"");
}

}  // namespace
}  // namespace twosat::test
