#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

using Feedback = Classroom;

std::size_t countOf(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1))
    ++count;
  return count;
}

TEST_F(Feedback, ShowsEachFaultOnceAndTheCostliestFirst) {
  const grade::StageGrade right{true, "", "correct"};
  grade::Grade result{"<b>ada", "class/others"};
  result.cases.push_back(
      {"first", false, {right, right, {false, "clauses are false", "a <false> clause"}}});
  for (int i = 0; i < 14; ++i) {
    const grade::StageGrade wrong{false,
                                  i % 2 == 0 ? "components are split" : "components are merged",
                                  "witness " + std::to_string(i)};
    result.cases.push_back({"case" + std::to_string(i), false, {right, wrong, wrong}});
  }
  const std::string page = grade::toFeedback(result);
  EXPECT_EQ(countOf(page, "witness"), 1U);
  EXPECT_TRUE(containsInOrder(page, "witness 0", "a &lt;false&gt; clause"));
  EXPECT_TRUE(contains(page, "On 14 of 15 cases. Points lost: 65.33, with later parts"));
  EXPECT_TRUE(contains(page, "On 1 of 15 cases. Points lost: 2."));
  EXPECT_EQ(countOf(page, "<b>ada") + countOf(page, "others"), 0U);
}

TEST_F(Feedback, GivesAwayNothingOfAHiddenCaseAndGoesBackToMoodle) {
  useOneCase();
  write("cases/hidden/secret.txt", "777 1\n-765 -765\n");
  submitWith("d/Zoë_12_assignsubmission_file", kStage3,
             "if (n_ > 4) throw std::runtime_error(std::to_string(clauses_[0].first));");
  write("d/Bob_13_assignsubmission_onlinetext/onlinetext.html", "see my repository");
  out("twosat grade d --cases cases --out out --no-debug", 2);
  const std::string page = read("out/Zoë_12/feedback.html");
  EXPECT_TRUE(contains(page, "Part 3 (assignment) was not finished"));
  for (const char* secret : {"765", "777", "secret", "Bob"})
    EXPECT_EQ(countOf(page, secret), 0U) << secret;
  EXPECT_TRUE(contains(read("out/report-pages/Zoë_12.html"), "-765"));
  EXPECT_TRUE(contains(read("out/Bob_13/feedback.html"), "a person has to look"));

  EXPECT_EQ(out("unzip -Z1 out/moodle-feedback.zip"),
            "Zo_12_assignsubmission_file_/feedback.html\n");
  EXPECT_EQ(out("unzip -p out/moodle-feedback.zip"), page);
}

TEST_F(Feedback, GivesOnlyCommandsThatAStudentHas) {
  grade::Grade result{"ada", "class/ada"};
  result.cases.push_back({"first", false, {}});
  result.findings = {{3, "", "a <b> message", "2 1\n-1 -2\n", "", 0, "<i>1 1\n", "0 0\n"}};
  for (const auto& [hasSelfCheck, command] :
       {std::pair(true, "python3 check.py formula.txt\n"), {false, "./project3 formula.txt\n"}}) {
    result.hasSelfCheck = hasSelfCheck;
    const std::string page = grade::toFeedback(result);
    EXPECT_TRUE(containsInOrder(page, "Then run", command));
    EXPECT_EQ(countOf(page, "<b> message") + countOf(page, "<i>1 1"), 0U);
    EXPECT_EQ(countOf(page + grade::toResultsJson(result), "twosat"), 0U);
    EXPECT_TRUE(contains(debug::toTextForAStudent(result.findings[0], hasSelfCheck),
                         std::string("\n\n2 1\n-1 -2\n\nThen run:\n\n") + command));
  }
}

TEST_F(Feedback, AnEarlierReleasesPromiseDoesNotStandBesideADeduction) {
  grade::Grade stored{"ada",
                      "",
                      {"Canvas marks this as late. No points were taken off.",
                       "a.cc uses scc_graph. No points were taken off."}};
  stored.cases.push_back({"first", false, {}});
  stored.student.platform = submission::kCanvas;
  grade::Grade result = grade::fromResultsJson(grade::toResultsJson(stored));
  result.adjustment.penalty = 10;
  const std::string page = grade::toFeedback(result);
  EXPECT_TRUE(containsInOrder(page, "took off 10%", "LATE"));
  EXPECT_TRUE(contains(page, "a.cc uses scc_graph.<"));
  EXPECT_EQ(countOf(page, "No points"), 0U);
}

}  // namespace
}  // namespace twosat::test
