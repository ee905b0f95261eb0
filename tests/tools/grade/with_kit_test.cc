// `twosat grade --kit`.
#include <string>

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class WithKit : public Classroom {
 protected:
  void SetUp() override { submitWith("ada", kStage3, "return;"); }

  static constexpr const char* kGrade = "twosat grade ada --out out --no-debug ";
};

TEST_F(WithKit, TheRulesComeFromTheKitAndAnOptionOverrulesThem) {
  starter("kit --points 10,60,30 --timeout 3 --stack 16");
  const std::string grade = kGrade;
  out("sed -i 's/memory = 1024/memory = 200/' kit/course.txt; " + grade + "--kit kit");
  EXPECT_EQ(gradeOf("ada").score(), 70);
  EXPECT_EQ(gradeOf("ada").rules.limits,
            (sandbox::Limits{.seconds = 3, .memoryBytes = 200 << 20, .stackBytes = 16 << 20}));
  write("own/only.txt", "1 1\n1\n");
  out(grade + "--kit kit --points 1,1,2 --cases own");
  EXPECT_EQ(gradeOf("ada").score(), 50);
  EXPECT_EQ(gradeOf("ada").cases.at(0).name, "only");
  EXPECT_EQ(gradeOf("ada").rules.limits.seconds, 3);

  refuses("rm -r out; " + grade, "give --kit or --cases");
  refuses(grade + "--kit ada", "ada: error: this is not a kit");
}

TEST_F(WithKit, ItsCasesBringItsRules) {
  starter("kit --points 10,10,80");
  out(kGrade + std::string("--cases kit/testcases/"));
  EXPECT_EQ(gradeOf("ada").score(), 20);
  out("rm -r kit out/ada/results.json; twosat grade --out out");
  EXPECT_EQ(gradeOf("ada").score(), 20);
}

TEST_F(WithKit, ABadCaseCostsRightWorkNoPoints) {
  starter("kit");
  submit("ada");
  const std::string grade = kGrade + std::string("--kit kit ");
  write("kit/testcases/marked.txt",
        "\xEF\xBB\xBF"
        "1 1\n1\n");
  out(grade);
  EXPECT_EQ(marksOf("ada"), "123 123");
  write("kit/testcases/dimacs.cnf", "p cnf 1 1\n1 0\n");
  refuses(grade, "twosat convert");
  out(grade + "--relaxed");
  EXPECT_EQ(marksOf("ada"), "--- 123 123");
  refuses(grade + "--relaxed=no", "twosat convert");
}

TEST_F(WithKit, NobodyIsGradedUnlessTheModelPassesEachCase) {
  starter("kit --memory 32");
  write("kit/testcases/hidden/large.txt", "2000000 0\n");
  refuses(kGrade + std::string("--kit kit"),
          "on the case hidden/large.txt, the model solution loses points");
  EXPECT_EQ(out("ls -A out"), "");
}

TEST_F(WithKit, OneOfTheFourthReleaseKeepsItsRulesAndIsNotTheStudentsCode) {
  out("cp -r $ROOT/tests/released/fourth/kit .; " + std::string(kGrade) + "--kit kit");
  EXPECT_EQ(gradeOf("ada").score(), 70);
  EXPECT_EQ(gradeOf("ada").rules.points, (kit::Points{20, 50, 30}));
  EXPECT_EQ(
      submission::ownCodeOf({{"check.py", read("kit/check.py")}, {"Main.cc", read("kit/Main.cc")}}),
      support::Files());
}

TEST_F(WithKit, AWholeKitThatIsHandedInUntouchedGetsZeroAndNoDoubt) {
  starter("kit");
  out("twosat starter bob; twosat grade bob --kit kit --out out --no-debug");
  EXPECT_EQ(marksOf("bob"), "---");
  EXPECT_TRUE(gradeOf("bob").notes.empty());
}

class WithReleasedKit : public WithKit, public testing::WithParamInterface<std::string> {};

TEST_P(WithReleasedKit, ItStillGradesUnderItsOwnRules) {
  out("cp -r $ROOT/tests/released/" + GetParam() +
      " kit; mkdir kit/testcases; cp $ROOT/testcases/input1.txt kit/testcases");
  // What --points wrote, and what the script asked instructors to change.
  out(R"(sed -i '/^worth=/s/"30/"5/; /^worth=/s/"40/"65/; s/^seconds=10/seconds=4/' kit/check.sh)");
  out("sed 's/$/\\r/' kit/Makefile > ada/Makefile; cp kit/Main.cc ada");
  const support::ProcessResult result = run(kGrade + std::string("--kit kit"));
  EXPECT_EQ(result.exitCode, 0) << result.err;
  EXPECT_TRUE(contains(result.err, "its rules were taken from check.sh: --points"));
  EXPECT_EQ(marksOf("ada"), "12-");
  EXPECT_EQ(gradeOf("ada").points(1), GetParam() == "third" ? 65 : 40);
  EXPECT_EQ(gradeOf("ada").rules.limits.seconds, GetParam() == "first" ? 10 : 4);
  EXPECT_TRUE(gradeOf("ada").notes.empty());
  const kit::Kit migrated = kit::openKit(path("kit"));
  EXPECT_TRUE(migrated.warnings.empty());
  EXPECT_EQ(migrated.settings.points(), gradeOf("ada").rules.points);
}

INSTANTIATE_TEST_SUITE_P(Grader, WithReleasedKit, testing::Values("first", "second", "third"),
                         [](const auto& release) { return release.param; });

}  // namespace
}  // namespace twosat::test
