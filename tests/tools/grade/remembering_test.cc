// The results follow from the work, the rules and the adjustments, and not from the commands.
#include <algorithm>
#include <random>
#include <string>
#include <vector>

#include "tests/tools/grade/term.h"

namespace twosat::test {
namespace {

class Remembering : public Term {
 protected:
  void SetUp() override {
    Term::SetUp();
    handIn("class/ada", "123");
    handIn("class/bob", "12");
    write("export.csv", "username,points\nada,\nbob,\ncat,\n");
  }

  const std::string export_ = " --gradebook export.csv --column points ";
};

TEST_F(Remembering, ARepeatGradesNobodyAndTouchesNoFile) {
  write("class/cy/renamed.py", "");
  out(first_ + "class/* --similarity" + export_, 2);
  const std::string before = snapshot();
  for (const std::string& command :
       {first_ + "class/* --similarity" + export_, again_ + "class/*", again_}) {
    const std::string printed = out(command + " 2>&1", 2);
    EXPECT_TRUE(contains(printed, "Changed since the last run: no rule and no option."));
    EXPECT_FALSE(contains(printed, "[1/"));
  }
  out("twosat gradebook out export.csv");
  EXPECT_EQ(snapshot(), before);

  handIn("class/bob", "123");
  EXPECT_TRUE(containsInOrder(out(again_ + "class/* 2>&1", 2), "1 changed, 2 seen before",
                              "[1/1] bob: 100"));
  EXPECT_TRUE(contains(out("rm out/ada/results.json; " + again_ + "2>&1", 2), "[1/1] ada: 100"));
}

TEST_F(Remembering, TheClassesCommandNeverBringsBackWorkThatWasMended) {
  out(first_ + "class/*" + export_);
  handIn("fixed/bob", "123");
  out(again_ + "fixed/bob --replace");
  for (const char* more : {"", " --replace", " --timeout 3"}) {
    EXPECT_TRUE(
        contains(out(first_ + "class/* 2>&1" + export_ + more), "delete out/bob/handed-in/2"));
    EXPECT_EQ(scores("out/gradebook.csv"), "ada,100 bob,100 cat,");
  }
  out("rm -r out/bob/handed-in/2; " + again_);
  EXPECT_EQ(scores("out/gradebook.csv"), "ada,100 bob,70 cat,");
}

TEST_F(Remembering, ADownloadNeitherBringsBackOldWorkNorNeedsReplaceForNew) {
  const auto download = [&](const std::string& zip, const std::string& parts) {
    handIn("d/Ada_1_assignsubmission_file", "123");
    handIn("d/Bob_2_assignsubmission_file", parts);
    out("cd d; zip -qr ../" + zip + " .");
  };
  download("monday.zip", "1");
  download("friday.zip", "12");
  out(first_ + "monday.zip; " + again_ + "friday.zip; " + again_ + "monday.zip");
  EXPECT_EQ(scores(), "Ada_1,100 Bob_2,70");
  handIn("Bob_2", "123");
  out(again_ + "Bob_2 --replace; " + again_ + "friday.zip; " + again_ + "d");
  EXPECT_EQ(out("tail -n +2 out/class.csv | cut -d, -f1,2,9"), "Ada_1,100,1\nBob_2,100,2\n");
}

TEST_F(Remembering, ANamesakeFromAnotherPlaceNeedsADecision) {
  handIn("secA/wei", "123");
  handIn("secB/Wei", "1");
  handIn("secB/zoe", "1");
  out("cd secA; twosat grade wei --out ../out --cases ../cases --run 'sh {dir}/solver.sh' "
      "--no-debug");
  const std::string before = snapshot();
  refuses(again_ + "secB/* --timeout 3", "add --replace");
  refuses("cd secB; cp -r Wei wei; twosat grade wei --out ../out", "add --replace");
  EXPECT_EQ(snapshot(), before);
  out("rm -r secB/wei; " + again_ + "secB/* secA/wei");
  handIn("secB/Wei", "12");
  out(again_ + "secB/*; " + again_ + "secA/*; mv secB moved; " + again_ + "moved/*");
  EXPECT_EQ(scores(), "Wei-2,70 wei,100 zoe,30");
}

TEST_F(Remembering, ANameThatLooksNumberedIsAnotherStudents) {
  handIn("d/Ada_1_assignsubmission_file", "123");
  for (const std::string name : {"lee-2", "lee"}) {
    write("d/" + name + "/a.py", "# " + name);
    out("(cd d; zip -qr ../d.zip .); twosat grade d.zip --out out --cases cases --no-debug --run "
        "true");
  }
  EXPECT_EQ(out("cd out; grep -r lee */handed-in/*/files | LC_ALL=C sort"),
            "lee-2/handed-in/1/files/a.py:# lee-2\nlee/handed-in/1/files/a.py:# lee\n");
}

TEST_F(Remembering, ALostLedgerLosesNothing) {
  out(first_ + "class/*" + export_ + "; cp out/class.csv before");
  refuses("echo '{' > out/twosat.json; " + again_, "this is damaged; delete it");
  EXPECT_FALSE(contains(out("rm out/twosat.json; " + again_ + "2>&1"), "earlier release"));
  EXPECT_EQ(read("out/class.csv"), read("before"));
}

TEST_F(Remembering, WorkWithoutAScoreIsReplacedUnlessItHasOneByHand) {
  write("class/cy/renamed.py", "");
  handIn("fixed/cy", "12");
  out(first_ + "class/*", 2);
  write("out/adjustments.csv", "submission,score\ncy,55\n");
  refuses(again_ + "fixed/cy", "add --replace");
  out("rm out/adjustments.csv; " + again_ + "fixed/cy; " + again_ + "class/*");
  EXPECT_EQ(scores(), "ada,100 bob,70 cy,70");
}

TEST_F(Remembering, TheDeadlineStaysAndCanBeChangedWithoutTheClones) {
  commit("clones/cat", "1", "10");
  commit("clones/cat", "12", "16");
  commit("clones/cat", "123", "20");
  out("git -C clones/cat config remote.origin.url https://secret-token@example.org; " + first_ +
      "clones/* --deadline 2026-12-14T23:59Z; " + again_ + "clones/cat");
  EXPECT_EQ(scores(), "cat,30");
  out("rm -rf clones; grep -r secret-token out", 1);
  write("out/adjustments.csv", "submission,deadline\ncat,2026-12-17T23:59Z\n");
  out("twosat gradebook out export.csv --column points");
  EXPECT_EQ(scores("out/gradebook.csv"), "ada, bob, cat,70");
  out("rm out/adjustments.csv; sed -i /^deadline/d out/options.txt; " + again_);
  EXPECT_EQ(scores("out/gradebook.csv"), "ada, bob, cat,100");
}

TEST_F(Remembering, TheGradebookAndTheSimilarityFollowARegrade) {
  out("cp $ROOT/tests/tools/submission/solvers/solver.py class/ada; " + first_ +
      "class/* --similarity" + export_);
  handIn("class/bob", "123");
  out("cp class/ada/solver.py class/bob; " + again_ + "class/bob");
  EXPECT_EQ(scores("out/gradebook.csv"), "ada,100 bob,100 cat,");
  EXPECT_TRUE(contains(read("out/similarity.csv"), "ada,bob,100"));
  EXPECT_TRUE(contains(read("out/report.html"), "ada and bob: 100%"));

  handIn("class/bob", "1");
  out(again_ + "class/bob --similarity=no --gradebook ''");
  out("test ! -e out/gradebook.csv && test ! -e out/similarity.csv");
}

TEST_F(Remembering, ANewExportMayHoldOurOwnGrades) {
  write("canvas.csv", "Student,ID,P3 (7)\nPoints Possible,,10\nAda,ada,\nBob,bob,\n");
  out(first_ + "class/* --gradebook canvas.csv; cp out/gradebook.csv uploaded.csv");
  handIn("class/bob", "123");
  out(again_ + "class/bob --gradebook uploaded.csv");
  EXPECT_TRUE(contains(read("out/gradebook.csv"), "Bob,bob,10\n"));
}

TEST_F(Remembering, ANewCaseOrLimitReachesTheWholeClass) {
  starter("kit");
  out("twosat grade class/* --out out --kit kit --no-debug --run 'sh {dir}/solver.sh'; rm -r "
      "class/bob");
  write("kit/testcases/hidden/more.txt", "1 1\n1\n");
  const std::string printed = out(again_ + "class/ada 2>&1");
  for (const char* part :
       {"2 cases, 1 hidden", "the case hidden/more.txt is new", "bob: from 70 to 35"})
    EXPECT_TRUE(contains(printed, part));
  EXPECT_EQ(scores(), "ada,50 bob,35");
  EXPECT_EQ(scores("out/grades.csv"), "ada,50");
  out("sed -i 's/30,40,30/1,1,2/' kit/course.txt; rm -r kit/testcases/hidden");
  EXPECT_TRUE(contains(out(again_ + "2>&1"), "points is now 1,1,2 (it was 30,40,30)"));
  out("rm -r kit; " + again_);
  EXPECT_EQ(scores(), "ada,100 bob,50");
  EXPECT_EQ(read("out/stored/earlier/1/cases/hidden/more.txt"), "1 1\n1\n");
}

TEST_F(Remembering, AForgottenLanguageNeedsNoSecondDownload) {
  out("mkdir -p py/{ada,bob}; cp $ROOT/tests/tools/submission/solvers/solver.py py/ada; "
      "echo 'open(\"data.txt\")' > py/bob/solver.py; touch py/bob/data.txt");
  out("twosat grade py/* --cases cases --out out --no-debug", 2);
  EXPECT_TRUE(
      contains(out(again_ + "--run 'python3 {dir}/solver.py'", 2), "give the submission again"));
  EXPECT_EQ(scores(), "ada,100 bob,");
  out(again_ + "py/*");
  EXPECT_EQ(scores(), "ada,100 bob,0");
}

// The copy lacks hidden files and empty folders, and is used in another time zone.
TEST_F(Remembering, ACopyMakesTheSameResultsOnItsOwn) {
  commit("class/ada", "123", "10");
  for (const auto& [parts, day] : {std::pair("1", "10"), {"12", "16"}, {"123", "17"}})
    commit("class/bob", parts, day);
  write("out/adjustments.csv", "submission,deadline,penalty\nbob,2026-12-17 13:00,10\n");
  out("TZ=EET-2 " + first_ + "class/* --similarity --deadline 2026-12-10T15:00" + export_);
  EXPECT_EQ(scores(), "ada,100 bob,63");
  EXPECT_EQ(out("find out -name '.*'"), "");
  out("mkdir ta; cp -r out/* ta; find ta -type d -empty -delete; rm -rf class export.csv; "
      "echo '1 0' > cases/input1.txt; mv cases ta/cases; "
      "cd ta; rm */{results.json,feedback.html,code.txt} {class,gradebook,similarity}.csv "
      "report.html; "
      "TZ=JST-9 twosat grade --out .");
  out("diff -r -x cases out ta");
}

TEST_F(Remembering, OptionsCanBeEditedAndKeepTheirComments) {
  const std::string run = "--run $'true\\nsh {dir}/solver.sh' ";
  out("twosat grade class/* --out out --cases cases --no-debug --sandbox limits " + run);
  out(R"(printf '\r\n# as agreed\r\n  --Points = 1, 1, 2\r\ngradebook = "../export.csv"\ncolumn=points' >> out/options.txt)");
  EXPECT_FALSE(contains(out(again_ + "--timeout 3 2>&1"), "WITHOUT a sandbox"));
  EXPECT_EQ(scores("out/gradebook.csv"), "ada,100 bob,50 cat,");
  EXPECT_TRUE(containsInOrder(read("out/options.txt"), "# as agreed\n  --Points = 1, 1, 2\n",
                              "timeout = 3\n"));

  out("cp out/options.txt good");
  for (const auto& [line, error] : {std::pair("timeot = 3", "'timeot' is not an option"),
                                    {"sandbox = limits", "'sandbox' is not an option"},
                                    {"memory = lots", "memory must be"},
                                    {"similarity = maybe", "similarity must be yes or no"},
                                    {"cases = other", "cases is set a second time"},
                                    {"deadline", "expected an option"}})
    refuses("echo '" + std::string(line) + "' | cat good - > out/options.txt; " + again_,
            std::string("options.txt:14: error: ") + error);
}

TEST_F(Remembering, ARunThatIsRefusedIsNotRemembered) {
  out(first_ + "class/*");
  const std::string before = snapshot();
  write("dimacs/a.cnf", "p cnf 1 1\n1 0\n");
  for (const char* options :
       {"--timeout 0", "--cases nowhere", "--deadline soon", "--run nothing",
        "--gradebook export.csv --column none", "--cases dimacs --run ''", "nobody --stack 9"})
    out(again_ + options, 2);
  EXPECT_EQ(snapshot(), before);
  refuses("twosat grade --out nowhere", "there is no such folder");
}

TEST_F(Remembering, ADamagedCopyOfTheWorkGivesNoLowScore) {
  out(first_ + "class/*; rm out/ada/handed-in/1/files/input1_part3.txt");
  EXPECT_TRUE(contains(out(again_, 2), "lacks 'input1_part3.txt'"));
  EXPECT_EQ(scores(), "ada, bob,70");
}

// Each order starts with the class's command. The scores are worked out from the parts, by hand.
TEST_F(Remembering, AnyOrderOfCommandsEndsWithTheSameSheets) {
  out("rm -r class");
  commit("class/ada", "123", "10");
  commit("class/bob", "1", "10");
  commit("fixed/bob", "12", "11");
  commit("class/cat", "1", "10");
  commit("class/cat", "123", "16");
  commit("late/dee", "12", "20");
  const std::string classes = first_ + "class/* --deadline 2026-12-14T23:59Z";
  const std::vector<std::string> steps = {
      again_ + "fixed/bob --replace",
      again_ + "late/dee",
      again_ + "--points 1,1,2",
      again_ + "class/ada --similarity",
      "twosat gradebook out export.csv --column points",
      "cp $ROOT/testcases/input2.txt cases",
      R"(printf 'submission,penalty,deadline\nada,10,\ncat,,2026-12-17T23:59Z\n' > out/adjustments.csv)"};
  const std::vector<std::string> repeats = {classes, again_, again_ + "class/bob",
                                            again_ + "class/cat/"};
  std::mt19937 random(41);
  std::string sheets;
  for (int round = 0; round < 6; ++round) {
    std::vector<std::string> order = steps;
    for (int i = 0; i < 3; ++i) order.push_back(repeats[random() % repeats.size()]);
    order.push_back(steps[random() % steps.size()]);
    std::ranges::shuffle(order, random);
    // An edit of a file shows only after the next command.
    if (!order.back().starts_with("twosat")) order.push_back(repeats[random() % repeats.size()]);
    std::string script = "rm -rf out cases/input2.txt; " + classes;
    for (const std::string& command : order) script += '\n' + command;
    run(script);
    EXPECT_EQ(scores(), "ada,45 bob,25 cat,50 dee,") << script;
    EXPECT_EQ(scores("out/gradebook.csv"), "ada,45 bob,25 cat,50") << script;
    const std::string now = out("cat out/{class.csv,gradebook.csv,report.html,*/feedback.html}");
    if (round == 0) sheets = now;
    EXPECT_EQ(now, sheets) << script;
  }
}

}  // namespace
}  // namespace twosat::test
