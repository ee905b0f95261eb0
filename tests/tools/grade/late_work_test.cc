// What late work costs. The deadline is the end of 14 December.
#include <string>
#include <tuple>

#include "tests/tools/grade/term.h"

namespace twosat::test {
namespace {

class LateWork : public Term {
 protected:
  static constexpr const char* kDue = "due = 2026-12-14T23:59Z\n";

  void useLatePolicy(const std::string& more = "") const {
    usePolicy(kDue + ("late_penalty = 10\nlate_days = 3\n" + more));
  }

  // A platform's flat download has one file for each student, so this is an archive.
  void upload(const std::string& name, const std::string& parts) const {
    handIn("upload", parts);
    out("mkdir -p d; zip -qj 'd/" + name + "' upload/*");
  }
};

TEST_F(LateWork, TheCommitWithTheBestScoreAfterItsPenaltyCounts) {
  useLatePolicy();
  commit("class/better", "1", "14T23:59:00");
  commit("class/better", "12", "14T23:59:01");
  commit("class/better", "123", "17T23:59:00");
  commit("class/broke-it", "12", "10");
  commit("class/broke-it", "1", "15");
  commit("class/best", "1", "10");
  commit("class/best", "123", "15");
  commit("class/best", "12", "16");
  commit("class/first-late", "123", "16");
  commit("class/too-late", "1", "10");
  commit("class/too-late", "123", "17T23:59:01");
  commit("class/nothing-in-time", "123", "20");
  out(withKit_ + "class/*");
  EXPECT_EQ(scores(), "best,90 better,70 broke-it,70 first-late,80 nothing-in-time,0 too-late,30");
  EXPECT_TRUE(containsInOrder(read("out/best/feedback.html"), "1 day late, which takes off 10%",
                              out("git -C class/best rev-parse HEAD~1").substr(0, 10)));
  EXPECT_TRUE(
      contains(read("out/nothing-in-time/feedback.html"), "6 days late, so it does not count"));

  write("out/adjustments.csv",
        "submission,deadline,days_late\nbetter,2026-12-16T23:59Z,\ntoo-late,,1\nnothing-in-time,"
        "2026-12-20T12:00Z,\n");
  EXPECT_TRUE(contains(out(again_), "These were late:\n  best: 1 day\n  better: 1 day\n"));
  EXPECT_FALSE(contains(read("out/better/results.json"), "Not graded"));
  EXPECT_EQ(scores(),
            "best,90 better,90 broke-it,70 first-late,80 nothing-in-time,100 too-late,90");
}

// With full marks the commit in time gives 85 and the late one 84. With none they give 35 and 42.
TEST_F(LateWork, ALateCommitLowersNoScoreWhateverTheMarks) {
  usePolicy(kDue + std::string("late_penalty = 16\nmarks = style:50"));
  write("class/ada/idea.py", "early = 1\n");
  commit("class/ada", "12", "10");
  write("class/ada/idea.py", "late = 1\n");
  commit("class/ada", "123", "15");
  out(withKit_ + "class/*", 2);
  const std::string stored = read("out/ada/results.json");
  for (const auto& [mark, score, code] :
       {std::tuple("50", "ada,85", "early = 1"), {"0", "ada,42", "late = 1"}}) {
    write("out/adjustments.csv", std::string("submission,style\nada,") + mark);
    out(again_);
    EXPECT_EQ(scores(), score);
    EXPECT_TRUE(contains(read("out/report-pages/ada.html"), code));
  }
  EXPECT_EQ(read("out/ada/results.json"), stored);
}

TEST_F(LateWork, NoPenaltyIsTakenWhereEarlierWorkMayBeMissing) {
  useLatePolicy();
  commit("whole", "123", "10");
  commit("whole", "123", "16");
  commit("class/uncommitted", "1", "10");
  write("class/uncommitted/solver.py", "mended = True\n");
  commit("class/amended", "123", "10");
  out("git clone -q --depth 1 file://$PWD/whole class/shallow; cd class/amended; "
      "GIT_COMMITTER_DATE=2026-12-16T12:00Z git -c user.name=a -c user.email=a@example.org commit "
      "-q --amend -m new");
  EXPECT_TRUE(contains(out(withKit_ + "class/*", 2), "code that was never committed"));
  EXPECT_EQ(scores(), "amended, shallow, uncommitted,");
}

TEST_F(LateWork, ALateCommitThatIsInDoubtNeedsAPersonOnlyIfItMayBeBetter) {
  useLatePolicy();
  for (const auto& [clone, parts] : {std::pair("class/ada", "12"), {"class/bob", "123"}}) {
    commit(clone, parts, "10");
    write(clone + std::string("/a.py"), "import networkx\n");
    commit(clone, "123", "15");
  }
  EXPECT_TRUE(
      contains(out(withKit_ + "class/*", 2),
               "ada: The commit in doubt is 1 day late. Another is in time, and earns 70."));
  EXPECT_EQ(scores(), "ada, bob,100");
  write("out/adjustments.csv", "submission,earned,days_late\nada,70,0\n");
  out(again_);
  EXPECT_EQ(scores(), "ada,70 bob,100");
}

TEST_F(LateWork, MendedFilesDoNotMakeALateCloneOnTime) {
  useLatePolicy();
  commit("class/ada", "1", "16");
  handIn("mended/ada", "123");
  out(withKit_ + "class/ada");
  EXPECT_FALSE(contains(out(again_ + "mended/ada --replace", 2), "counts as on time"));
  EXPECT_EQ(scores(), "ada,");
  write("out/adjustments.csv", "submission,days_late\nada,2\n");
  out(again_);
  EXPECT_EQ(scores(), "ada,80");
}

TEST_F(LateWork, BlackboardsTimeIsReadInTheZoneOfTheDeadline) {
  usePolicy("due = 2026-12-14T23:59-05:00\nlate_penalty = 10");
  upload("P3_ada_attempt_2026-12-14-23-59-00_p.zip", "123");
  upload("P3_bob_attempt_2026-12-15-23-59-01_p.zip", "123");
  upload("P3_cy_attempt_2026-12-13-10-00-00_p.zip", "123");
  upload("P3_cy_attempt_2026-12-16-10-00-00_p.zip", "12");
  EXPECT_TRUE(
      contains(out("TZ=Asia/Tokyo " + withKit_ + "d", 2), "an earlier attempt may score higher"));
  EXPECT_EQ(scores(), "ada,100 bob,80 cy,");
  write("out/adjustments.csv", "id,deadline,days_late\nbob,2026-12-15T23:59-05:00,\ncy,,2\n");
  handIn("mended/bob", "12");
  out(again_ + "mended/bob --replace");
  EXPECT_EQ(scores(), "ada,100 bob,63 cy,56");

  usePolicy(kDue);
  EXPECT_TRUE(
      contains(out("rm out/adjustments.csv; " + again_, 2), "course.txt has no late_penalty"));
  EXPECT_EQ(scores(), "ada,100 bob, cy,");
}

TEST_F(LateWork, WithoutATimeThePlatformIsQuotedAndTheInstructorGivesTheDays) {
  usePolicy(kDue);
  upload("lee_1_501_p.zip", "123");
  upload("ng_LATE_2_502_p.zip", "123");
  EXPECT_TRUE(containsInOrder(out(withKit_ + "d"), "ng_2: Canvas says 'LATE'.",
                              "The work of lee_1 has no time"));
  EXPECT_EQ(scores(), "lee_1,100 ng_2,100");
  useLatePolicy();
  EXPECT_TRUE(
      contains(out(again_, 2), "ng_2: No score yet: Canvas says 'LATE'. It needs its days_late"));
  write("out/adjustments.csv", "submission,Days late\nng_2,1.5\nlee_1,4\n");
  out(again_);
  EXPECT_EQ(scores(), "lee_1,0 ng_2,80");
  EXPECT_FALSE(contains(read("out/ng_2/feedback.html"), "No points"));
}

}  // namespace
}  // namespace twosat::test
