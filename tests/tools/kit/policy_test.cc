// The keys of course.txt that may be left out.
#include <string>
#include <utility>

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class KitPolicy : public Classroom {
 protected:
  kit::Policy policyOf(const std::string& lines) const {
    write("course.txt", kit::Settings().asFile() + lines);
    return kit::readSettings(path("course.txt")).policy;
  }
};

TEST_F(KitPolicy, IsReadAsInstructorsTypeIt) {
  const kit::Policy policy = policyOf(
      "Title = Project #3: C# # ours\r\nDUE = 14.12.2026 23:59+03:00\nlate_penalty = 12,5 %\n"
      "late_days =\nmarks = good names : 7.5; report:10,  # by hand\nlibraries = numpy,scipy\n");
  EXPECT_EQ(policy.title, "Project #3: C#");
  EXPECT_EQ(std::to_string(kit::parseDeadline(policy.due)) + '\n',
            out("date +%s -d 2026-12-14T20:59Z"));
  EXPECT_EQ(policy.marks, (std::vector<kit::Share>{{"good names", 7.5}, {"report", 10}}));
  EXPECT_EQ(policy.pointsOfTheTests(), 82.5);
  EXPECT_EQ(policy.libraries, (std::vector<std::string>{"numpy", "scipy"}));
  for (const auto& [days, penalty] : {std::pair(0, 0.0), {7, 87.5}, {8, 100}, {9, 100}})
    EXPECT_EQ(policy.penaltyFor(days), penalty) << days;
  // A grade folder keeps its copy of the rules in this form.
  write("copy.txt", kit::Settings{.policy = policy}.asFile());
  EXPECT_EQ(kit::readSettings(path("copy.txt")).policy, policy);

  const kit::Policy grace = policyOf("late_days = 2");
  EXPECT_EQ(std::pair(grace.penaltyFor(2), grace.penaltyFor(3)), std::pair(0.0, 100.0));
}

TEST_F(KitPolicy, WhatIsNotCertainIsRefused) {
  for (const auto& [line, complaint] : {std::pair("due = 2026-12-14", "is not a date and time"),
                                        {"due = 1/2/2027 9:05", "either number may be the month"},
                                        {"late_penalty = 110", "late_penalty must be a percentage"},
                                        {"late_days = 1.5", "late_days must be a whole number"},
                                        {"marks = style", "marks must be a list such as style:20"},
                                        {"marks = style:12,5", "marks must be a list"},
                                        {"marks = style:1, Style:2", "marks has 'Style' twice"},
                                        {"marks = a:60, b:41", "at most 100 points"},
                                        {"weights = input1:-1", "weights must be a list"}}) {
    try {
      policyOf(line);
      ADD_FAILURE() << line;
    } catch (const FileError& error) {
      EXPECT_TRUE(contains(error.what(), complaint));
      EXPECT_GT(error.diagnostic().line, 0U);
    }
  }
}

TEST_F(KitPolicy, WeightsCountAlikeInTheGraderTheSelfCheckAndGradescopesFormat) {
  starter("kit --language python", "1|2|10");
  out("cd kit; mkdir testcases/hidden; cp testcases/input2.txt testcases/hidden/a.txt; "
      "echo 'weights = Input1:4, input1*:2, hidden/*:0.5, input15:9' >> course.txt");
  // It never finds a contradiction, which costs part 3 of input2 and of its hidden copy.
  support::writeFiles(path("class/ada"), kit::modelSolver({kit::Language::kPython}));
  out("sed -i 's/if any(/if False and any(/' class/ada/sat_solver.py");
  const std::string grade = "twosat grade class/ada --kit kit --out out --no-debug";
  EXPECT_TRUE(contains(out(grade + " 2>&1"), "warning: in weights, 'input15' fits no case"));
  EXPECT_EQ(marksOf("ada"), "123 12- 123 12-");
  EXPECT_DOUBLE_EQ(gradeOf("ada").score(), (4 * 100 + 1 * 70 + 2 * 100 + 0.5 * 70) / 7.5);
  expectTheSelfCheckAgrees("ada", "kit");
  EXPECT_EQ(
      out(R"(/usr/bin/python3 -c 'import json; tests = json.load(open("out/ada/results.json"))["tests"]
print(*(round(sum(test[key] for test in tests), 2) for key in ("score", "max_score")))')"),
      "94.0 100.0\n");
  EXPECT_TRUE(contains(read("out/ada/feedback.html"), "Points lost: 6."));

  out("sed -i '$s/:4/:1/' kit/course.txt; " + grade);
  EXPECT_DOUBLE_EQ(gradeOf("ada").score(), (100 + 70 + 2 * 100 + 0.5 * 70) / 4.5);
  refuses("sed -i '$s/hidden/hiden/' kit/course.txt; " + grade, "'hiden/*' fits no case");
}

TEST_F(KitPolicy, TheHandoutStatesWhatTheCourseUsesAndNoMore) {
  starter("kit --language python");
  const std::string plain = read("kit/README.md");
  for (const char* claim : {"21", "input15", "deadline", "by hand:"})
    EXPECT_FALSE(contains(plain, claim));
  out("cd kit; cp course.txt plain; sed -i '/^# [a-z_]* = /s/^# //; s/Project 3/<Lab> #2/; "
      "s/input15/input1:5, &/' course.txt");
  EXPECT_TRUE(contains(out("python3 kit/check.py", 1), "count for 70 of your 100 points"));
  const std::string handout = read("kit/README.md");
  EXPECT_TRUE(containsInOrder(handout, "# \\<Lab\\> #2\n",
                              "input1 has the weight 5, hidden/\\* has the weight 2, and any"));
  for (const char* rule : {"20 for style, 10 for report", "and also numpy",
                           "2026-12-14 23:59+03:00", "takes 10% off", "more than 3 days late"})
    EXPECT_TRUE(contains(handout, rule));
  EXPECT_FALSE(contains(handout, "counts the same"));

  out("cd kit; cp plain course.txt; python3 check.py", 1);
  const auto body = [](const std::string& text) { return text.substr(text.find('\n')); };
  EXPECT_EQ(body(read("kit/README.md")), body(plain));
}

}  // namespace
}  // namespace twosat::test
