// Folders of grades that earlier releases wrote, in which only sentences say what happened.
#include "tests/harness/classroom.h"
#include "tools/grade/store.h"

namespace twosat::test {
namespace {

using Progress = grade::StageGrade::Progress;

class StoredGrades : public Classroom {
 protected:
  // A line for each student, made from the types alone.
  std::string outcomes() const {
    const grade::Store store(path("out"));
    std::string text;
    for (const grade::Grade& result : store.earlierGrades()) {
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
    EXPECT_EQ(out("head -n -1 out/class.csv | sed 's/,[^,]*$//'"),
              out("cat " + stored + "/class.csv"));
    // From now on, nothing depends on the sentences in the CSV files.
    out("rm out/*.csv");
    EXPECT_EQ(outcomes(), expected + "zoe: no SatSolver.cc unrun unrun unrun, 0 notes\n");
  }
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
