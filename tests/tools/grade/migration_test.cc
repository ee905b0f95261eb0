// Folders of grades that earlier releases wrote.
#include "tools/grade/migration.h"

#include "tests/harness/classroom.h"
#include "tools/grade/store.h"

namespace twosat::test {
namespace {

using Progress = grade::StageGrade::Progress;

class StoredGrades : public Classroom {
 protected:
  // A line for each student, made from the types alone.
  std::string outcomes() const {
    grade::migrate(path("out"));
    const grade::Store store(path("out"));
    std::string text;
    for (const auto& [name, record] : store.students()) {
      const grade::Grade& result = record.grade.value();
      text += result.name + ':';
      if (result.unscored) text += ' ' + result.unscored->explanation.substr(0, 17);
      if (result.buildFailure) text += std::string(" ") + nameOf(result.buildFailure->kind);
      for (const grade::CaseGrade& one : result.cases) {
        for (const grade::StageGrade& stage : one.stages) text += wordFor(stage.progress);
      }
      text += ", " + std::to_string(result.notes.size()) + " notes\n";
    }
    return text;
  }

 private:
  static const char* wordFor(Progress progress) {
    return progress == Progress::kFinished     ? " done"
           : progress == Progress::kCutOff     ? " cut"
           : progress == Progress::kNotWritten ? " unwritten"
                                               : " unrun";
  }
};

TEST_F(StoredGrades, OfTheSecondAndThirdReleaseKeepWhatHappened) {
  const std::string expected =
      "broken: does not compile unrun unrun unrun, 1 notes\n"
      "crash: done unwritten unwritten, 0 notes\n"
      "cut-off: done cut unwritten, 1 notes\n"
      "killed: a run was starved, 0 notes\n"
      "two: there are two dif, 0 notes\n";
  useOneCase();
  write("zoe/notes.txt", "");
  for (const std::string release : {"second", "third"}) {
    const std::string stored = "$ROOT/tests/released/" + release + "/grades";
    out("rm -rf out; cp -r " + stored + " out");
    EXPECT_EQ(outcomes(), expected);
    out("twosat grade zoe --cases cases --out out --no-debug");
    EXPECT_EQ(out("head -n -1 out/class.csv | cut -d, -f1-6"),
              out("cut -d, -f1-6 " + stored + "/class.csv"));
    // From now on, nothing depends on the sentences in the CSV files.
    out("rm out/*.csv");
    EXPECT_EQ(outcomes(), expected + "zoe: no SatSolver.cc unrun unrun unrun, 0 notes\n");
  }
}

TEST_F(StoredGrades, OfEachReleaseOpenWholeAndAreMarked) {
  for (const auto& [release, scores] :
       {std::pair("first", "Cy Young_7_assignsubmission_file_,85 ada,100 dee,\n"),
        {"second", "broken,0 crash,30 cut-off,30 killed, two,\n"},
        {"third", "broken,0 crash,30 cut-off,30 killed, two,\n"},
        {"fourth", "ada,100 bob,100 cy,55 dee,76.5 killed,\n"}}) {
    // The second pattern leaves the hidden files behind.
    for (const char* files : {"/.", "/*"}) {
      const std::string stored = "$ROOT/tests/released/" + std::string(release) + "/grades";
      out("rm -rf out once; mkdir out; cp -r " + stored + files + " out; twosat grade --out out",
          2);
      EXPECT_EQ(out("tail -n +2 out/class.csv | cut -d, -f1,2 | xargs"), scores);
      EXPECT_EQ(
          out("grep -E '^[^,]*,[^,]*,[0-9]' out/class.csv | grep -vc 'by an earlier release'", 1),
          "0\n");
      EXPECT_EQ(out("find out -name '.*'"), "");
      // Each file is as it was, or has a copy that is.
      out("top=$PWD; cd " + stored + R"(; find * -type f | while read -r f; do
          cmp -s "$f" "$top/out/$f" || cmp "$f" "$top/out/stored/before-upgrade/$f" || exit; done)");
      out("cp -r out once; twosat grade --out out; diff -r once out");
    }
  }
}

class FourthRelease : public StoredGrades {
 protected:
  // The work that it was given. Bob's was mended afterwards.
  void SetUp() override {
    out(R"(cp -r $ROOT/tests/released/fourth/kit .; cp -r $ROOT/tests/released/fourth/grades out
        for s in class/{ada,bob} fixed/bob; do mkdir -p $s; cp $ROOT/tests/harness/solver/SatSolver.* $s; done
        sed -i 's/component < vertex(-x)/component > vertex(-x)/' class/bob/SatSolver.cc
        printf 'username,points\nada,\nbob,\ncy,\ndee,\nkilled,\n' > export.csv)");
  }
};

TEST_F(FourthRelease, StoredGradesKnowTheWorkThatWasMendedAndTakeWorkAgain) {
  const std::string printed =
      out("twosat grade class/* --kit kit --out out --no-debug --points 1,1,2 2>&1");
  EXPECT_TRUE(containsInOrder(printed, "class/bob has an older version", "[1/1] ada: 100"));
  EXPECT_TRUE(contains(printed, "The grades of bob and dee may follow other rules"));
  EXPECT_TRUE(
      contains(read("out/class.csv"), "\nada,100,25,25,50,class/ada,,,,100\nbob,100,20,50,30,"));
  EXPECT_TRUE(contains(read("out/report.html"), "ada and bob: 100%"));
  out("twosat grade fixed/bob --out out");
  EXPECT_TRUE(contains(read("out/class.csv"), "\nbob,100,25,25,50,fixed/bob,,,,100\n"));
}

TEST_F(FourthRelease, StoredGradesLeaveNoStaleGradebookAndLoseNoEdit) {
  out("sed -i 's/^dee,76.5/dee,80/' out/class.csv");
  refuses("twosat grade --out out", "now has '80' in place of '76.5'");
  out("rm out/class.csv; sed -i 's/^killed,/&40/' out/gradebook.csv; echo 'ada,,50,' >> "
      "out/adjustments.csv");
  EXPECT_TRUE(contains(out("twosat grade --out out 2>&1", 2),
                       "gradebook.csv: warning: this was out of date"));
  out("twosat gradebook out export.csv --column points");
  EXPECT_EQ(read("out/gradebook.csv"),
            "username,points\nada,50\nbob,100\ncy,55\ndee,76.5\nkilled,\n");
  EXPECT_TRUE(contains(read("out/stored/before-upgrade/gradebook.csv"), "killed,40"));
}

// That release did not keep the export, and may itself have left its gradebook behind.
TEST_F(FourthRelease, StoredGradesDoNotVouchForTheOldGradebook) {
  EXPECT_TRUE(contains(out("twosat grade --out out 2>&1", 2),
                       "gradebook.csv: warning: this run did not fill"));
  out("twosat gradebook out export.csv --column points");
  EXPECT_FALSE(contains(out("twosat grade --out out 2>&1", 2), "gradebook.csv: warning"));
}

TEST_F(FourthRelease, StoredGradesWaitForTheWorkAfterAnExtension) {
  write("out/adjustments.csv", "submission,deadline\nada,2026-12-17T23:59Z\n");
  EXPECT_TRUE(contains(out("twosat gradebook out export.csv --column points", 2),
                       "so give its work again"));
  EXPECT_TRUE(contains(read("out/gradebook.csv"), "ada,\n"));
}

TEST_F(FourthRelease, StoredGradesThatHadADeadlineAskForItOnce) {
  out(R"(sed -i 's/"notes": \[\]/"notes": ["Graded as of commit 1. No commit is later than the deadline."]/' out/ada/results.json)");
  out("twosat gradebook out export.csv --column points");
  const std::string grade = "twosat grade class/ada --kit kit --out out --no-debug ";
  refuses(grade, "Give --deadline once more");
  out(grade + "--deadline ''; " + grade + "fixed/bob");
}

TEST_F(StoredGrades, OfTheFirstReleaseMayHaveACauseThatIsNoLongerGiven) {
  out("cp -r $ROOT/tests/released/first/unreadable out");
  EXPECT_EQ(outcomes(), "damaged: unreadable submission unrun unrun unrun, 0 notes\n");
}

TEST_F(StoredGrades, OfThisReleaseDoNotDependOnTheirWording) {
  grade::Grade failed{.name = "a", .source = "", .notes = {"Not graded: only a note"}};
  failed.buildFailure = {submission::Cause::Kind::kDefinedTwice, "reworded"};
  failed.cases.push_back({"input1",
                          false,
                          {{{false, "", "reworded", Progress::kNotRun},
                            {false, "", "reworded", Progress::kCutOff},
                            {false, "", "Not run (", Progress::kFinished}}}});
  write("out/a/results.json", grade::toResultsJson(failed));
  grade::Grade unscored{"b", ""};
  unscored.unscored = {grade::Unscored::Reason::kNeedsReview, "unclear"};
  write("out/b/results.json", grade::toResultsJson(unscored));
  out("sed -i 's/Not graded/No score/' out/b/results.json");
  EXPECT_EQ(outcomes(), "a: defined twice unrun cut done, 1 notes\nb: unclear, 0 notes\n");
}

}  // namespace
}  // namespace twosat::test
