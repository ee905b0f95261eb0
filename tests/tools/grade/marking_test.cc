// Marks by hand, from several markers to the gradebook.
#include <string>
#include <utility>
#include <vector>

#include "tests/tools/grade/term.h"
#include "tools/grade/people.h"

namespace twosat::test {
namespace {

using Marking = Term;

// With the columns, the quotes and the words of Moodle 4.4.
std::string worksheetWith(const std::vector<std::string>& grades) {
  const std::vector<std::pair<std::string, std::string>> people = {
      {R"("Participant 14","José Núñez",jose@example.com)", "Submitted for grading"},
      {R"("Participant 17","Alex Kim",kim1@example.com)", "Submitted for grading"},
      {R"("Participant 10","Alex Kim",kim2@example.com)",
       "Submitted for grading - 2 days 3 hours late"},
      {R"("Participant 11","Lars Late",lars@example.com)",
       "Submitted for grading - 1 day 5 hours late"},
      {R"("Participant 15","Nora Nothing",nora@example.com)",
       "No submission - Assignment is overdue by: 9 days"},
      {R"("Participant 16","Gil Git",gil@example.com)",
       "No submission - Assignment is overdue by: 9 days"},
      {R"("Participant 18","Eva Extended",eva@example.com)",
       "No submission - Assignment is overdue by: 9 days"}};
  std::string sheet =
      "\xEF\xBB\xBFIdentifier,\"Full name\",\"Email address\",Status,Grade,\"Maximum "
      "Grade\",\"Grade can be changed\","
      "\"Last modified (submission)\",\"Last modified (grade)\",\"Feedback comments\"\n";
  for (std::size_t i = 0; i < people.size(); ++i) {
    sheet += people[i].first + ",\"" + people[i].second + "\"," + grades.at(i) + ",50.00,Yes," +
             (i < 4 ? "\"Monday, 14 December 2026, 9:37 AM\"" : "-") + ",-,\n";
  }
  return sheet;
}

// Each expected score was worked out from the formula in the docs, as its comment shows.
TEST_F(Marking, AWholeTerm) {
  const std::string policy =
      "title = Project 3\ndue = 2026-12-14T23:59Z\nlate_penalty = 10\nlate_days = 3\nmarks = "
      "style:20, report:10\n";
  usePolicy(policy);
  for (const auto& [folder, parts] : {std::pair("José Núñez_14", "123"),
                                      {"Alex Kim_17", "12"},
                                      {"Alex Kim_10", "123"},
                                      {"Lars Late_11", "1"}})
    handIn("d/" + std::string(folder) + "_assignsubmission_file", parts);
  // Two students hand in through git, and one of them has an extension.
  for (const std::string clone : {"git/gil@example.com", "git/eva"}) {
    commit(clone, "1", "13");
    commit(clone, "123", "16");
  }
  write("worksheet.csv", worksheetWith(std::vector<std::string>(7)));
  std::string summary = out("(cd d; zip -qr ../download.zip .); " + withKit_ +
                                "download.zip git/* --gradebook worksheet.csv",
                            2);
  EXPECT_TRUE(contains(
      summary, "  style and report: Alex Kim_17, José Núñez_14, eva and gil@example.com\n"));
  EXPECT_TRUE(contains(
      summary,
      "Lars Late_11: No score yet: Moodle says 'Submitted for grading - 1 day 5 hours late'"));
  EXPECT_EQ(read("out/gradebook.csv"), read("worksheet.csv"));

  // One marker fills in a copy of our sheet, and one types a file in a German spreadsheet.
  out(R"(awk -F, -v OFS=, 'NR > 1 { $4 = 21 - NR } 1' out/marking.csv > out/adjustments-style.csv)");
  EXPECT_EQ(out("cut -d, -f1,4 out/adjustments-style.csv | paste -sd ' '"),
            "submission,style Alex Kim_10,19 Alex Kim_17,18 José Núñez_14,17 Lars Late_11,16 "
            "eva,15 gil@example.com,14\n");
  write("out/Adjustments report.CSV",
        "Reports;;;\r\nName;ID;E-mail;Report;Note\r\nNúñez, "
        "José;;;10;Clear.\r\n;;KIM1@example.com;7,5;\r\nAlex Kim;10;;8/10;\r\n;;;\r\n"
        "Gil\u00A0Git;;;6;\r\neva;;;9\r\n");
  write("out/adjustments.csv",
        "submission,email,days_late,deadline,bonus,penalty,score,note\n10,,3,,,,,\nLars "
        "Late,,2,,,50,,\n"
        "eva,eva@example.com,,2026-12-15T23:59Z,,,,\njose@example.com,,,,+5,,,A fine proof.\nNora "
        "Nothing,,,,2,,40,By mail\n");
  summary = out(again_, 2);
  EXPECT_TRUE(contains(summary, "These are waiting for a mark:\n  report: Lars Late_11\n"));
  EXPECT_TRUE(contains(summary, "added by the adjustments:\n  Nora Nothing_15\n"));

  write("out/adjustments-late.csv", "id,report,style\n11,4,15\n");
  refuses(again_,
          "adjustments-style.csv:5: error: the column 'style' of 'Lars Late_11' has '16' here, but "
          "'15' at out/adjustments-late.csv:2");
  write("out/adjustments-late.csv", "id,report,style\n11,4,16.0\n");
  summary = out(again_);
  EXPECT_EQ(scores(),
            "Alex Kim_10,67.9 "     // (70 + 19 + 8) × 0.7
            "Alex Kim_17,74.5 "     // 49 + 18 + 7.5
            "José Núñez_14,102 "    // 70 + 17 + 10 + 5
            "Lars Late_11,16.4 "    // (21 + 16 + 4) × 0.8 × 0.5
            "eva,84.6 "             // (70 + 15 + 9) × 0.9
            "gil@example.com,72 "   // (70 + 14 + 6) × 0.8
            "Nora Nothing_15,42");  // 40 + 2
  EXPECT_EQ(read("out/gradebook.csv"),
            worksheetWith({"50", "37.25", "33.95", "8.2", "21", "36", "42.3"}));
  EXPECT_TRUE(contains(summary, "no grade above it:\n  Participant 14, José Núñez (14): not 51\n"));
  EXPECT_TRUE(containsInOrder(read("out/José Núñez_14/feedback.html"), "Project 3: feedback",
                              "70 of 70 for the tests, 17 of 20 for style and 10 of 10 for report. "
                              "The instructor added 5 points."));
  EXPECT_TRUE(containsInOrder(read("out/José Núñez_14/feedback.html"), "Clear.", "A fine proof."));

  // The regrade adds a case that all of them fail, and that has a quarter of the weight.
  usePolicy(policy + "weights = input1:3");
  write("kit/testcases/hidden/new.txt", "1 1\n1\n");
  EXPECT_TRUE(contains(out(again_), "  eva: from 84.6 to 68.85\n"));
  EXPECT_EQ(read("out/gradebook.csv"),
            worksheetWith({"42.25",  // (52.5 + 17 + 10 + 5) / 2
                           "31.13",  // (36.75 + 18 + 7.5) / 2
                           "27.83",  // (52.5 + 19 + 8) × 0.7 / 2
                           "7.15",   // (15.75 + 16 + 4) × 0.8 × 0.5 / 2
                           "21",
                           "29",        // (52.5 + 14 + 6) × 0.8 / 2
                           "34.43"}));  // (52.5 + 15 + 9) × 0.9 / 2
  const std::string before = snapshot();
  out(again_);
  EXPECT_EQ(snapshot(), before);
}

TEST_F(Marking, TheTestsScoreCanBeGivenByHandAndNoFileIsLostOrMissed) {
  usePolicy("marks = style:20");
  write("class/ada/renamed.py", "");
  out(withKit_ + "class/*", 2);
  write("out/adjustments.csv", "submission,earned,style\nada,50,20\nZed Quill,100,10\n");
  out(again_);
  EXPECT_EQ(scores(), "ada,60 Zed Quill,90");
  write("out/adjustments.csv", "submission,earned,style\nada,50,21\n");
  refuses(again_, "adjustments.csv:2: error: the mark for style must be a number from 0 to 20");
  write("out/adjustments.csv", "submission,score\nada,50\n");
  out(again_ + "; ! find out | grep 'Zed.*html'");
  EXPECT_EQ(scores(), "ada,50");

  refuses("touch out/adjustments-bo.xlsx; " + again_, "adjustments-bo.xlsx: error: to be read");
  refuses("touch out/adjustments-bo.csv; echo ada,,,3 >> out/marking.csv; " + again_,
          "rename it to adjustments-YOUR-NAME.csv");
  usePolicy("marks = Bonus:20");
  refuses(again_, "give this mark another name");
}

TEST_F(Marking, ARowMustFitExactlyOnePerson) {
  std::vector<grade::Grade> students = {
      {"Ann Lee_1", ""}, {"Ann B Lee_2", ""}, {"Red_3", ""}, {"lovelace_ada", ""}};
  students[0].student = {submission::kMoodle, "Ann Lee", "1"};
  students[1].student = {submission::kMoodle, "Ann B Lee", "2"};
  students[2].student = {submission::kMoodle, "Red", "3"};
  const grade::People people(students, {{"Ann B Lee", {"2"}, "b@example.org", "", "Ann B Lee_2"},
                                        {"Bo Ek", {"3"}, "", "", "Red_3"},
                                        {"Cy Ek", {"0047"}, "", "", "Red_3"},
                                        {"Ann B Lee", {"8"}, "", "", ""}});
  const std::vector<std::pair<grade::Naming, std::string>> rows = {
      {{.name = "ann lee"}, "Ann Lee_1"},
      {{.name = "Ada Lovelace"}, "lovelace_ada"},
      {{.submission = "B@example.org"}, "Ann B Lee_2"},
      {{.name = "Lee, Ann B", .id = "8"}, "Ann B Lee_8"},
      {{.submission = "Red_3", .name = "R?d", .id = "3E+00"}, "Red_3"},
      {{.name = "Ann Lea", .id = "90"}, "Ann Lea_90"},
      {{.submission = "Quentin Zhu"}, "Quentin Zhu"},
      {{.name = "Ann B Lee"}, "'Ann B Lee' may be 'Ann B Lee_2' or 'Ann B Lee_8'"},
      {{.id = "3"}, "'3' may be"},
      {{.id = "47.0"}, "'47.0' is in a group"},
      {{.name = "Ann Lee", .id = "7"}, "'Ann Lee' and '7' fit 'Ann Lee_1' only in part"},
      {{.submission = "Ann Lee_1", .id = "2"}, "this row names both"},
      {{.name = "Ann Lea"}, "no submission is named"},
      {{.email = "ada@example.org"}, "no submission is named"}};
  for (const auto& [naming, expected] : rows) {
    try {
      EXPECT_EQ(people.find(naming, true).label(), expected);
    } catch (const std::invalid_argument& error) {
      EXPECT_TRUE(std::string(error.what()).starts_with(expected)) << error.what();
    }
  }
  EXPECT_THROW(people.find({.name = "Quentin Zhu"}, false), std::invalid_argument);
}

}  // namespace
}  // namespace twosat::test
