// The roles of a sheet's columns: from their headings, or given with --columns.
#include "tools/schedule/sheet_columns.h"

#include <algorithm>
#include <set>

#include "base/strings.h"
#include "core/random.h"
#include "tests/harness/shell.h"
#include "tests/tools/schedule/reading.h"
#include "tools/schedule/plan.h"

namespace twosat::test {
namespace {

using SheetColumns = Shell;

TEST_F(SheetColumns, TheNotationReadsBack) {
  const auto columns = schedule::parseColumns("Teacher=Name, first,cohort=7A, cohort=7B");
  EXPECT_EQ(columns.at(0).heading, "Name, first");
  EXPECT_EQ(notationOf(columns), "teacher=Name, first,cohort=7A,cohort=7B");
  for (const char* text : {"Lehrer", "teacher", "teacher=A,class=B"})
    EXPECT_THROW(schedule::parseColumns(text), std::invalid_argument) << text;
}

TEST_F(SheetColumns, AFewHeadingsGiveTheirRoles) {
  for (const char* text : {"section,subject,faculty,hours\n5,Maths,Ada,3\n6,Art,Ada,2\n",
                           "Periods per week,Teacher_Name,COHORT,Notes\n3,Ada,5,\n2,Ada,6,\n",
                           "5,Teacher Name,6\n3,Ada,2\n", ",5,6\nAda,3,2\n"})
    EXPECT_EQ(duties(text), "Ada 5 3, Ada 6 2") << text;
  EXPECT_EQ(duties(",,Plan\n,7A\nAda,1\n"), "Ada 7A 1 !");
  EXPECT_EQ(duties("teacher,10b,7 Б\nAda,1,2\n"), "Ada 10b 1, Ada 7 Б 2");
}

// What the message ends with, without its quotes.
std::string optionIn(const std::string& message) {
  const std::string start = "--columns '";
  const std::size_t at = message.rfind(start) + start.size();
  return message.substr(at, message.size() - at - 1);
}

TEST_F(SheetColumns, OneMessageAsksAboutAllOtherColumns) {
  EXPECT_TRUE(
      contains(refusal("teacher,Age,7A,Days off,Notes\nAda,41,2,,\nBob,,1,Fri,afternoons only\n"),
               "s:1: error: what are the roles of the columns 'Age', 'Days off' and 'Notes'?"));
  for (const auto& [text, option] :
       Cases{{"teacher,7A,Pay\nAda,2,3\n", "teacher=teacher,ignore=Pay"},
             {"teacher,7A,Term\nweek,Mon-Fri,1\nAda,2,1\n", "teacher=teacher,ignore=Term"},
             {"teacher,7A,Hours\nAda,2,2\n", "teacher=teacher,ignore=Hours"},
             {"teacher,7A,Mon,P1,7AB\nAda,2,1,1,1\n",
              "teacher=teacher,ignore=Mon,ignore=P1,ignore=7AB"},
             {"teacher,class,hours,Room\nAda,7A,2,101\n",
              "teacher=teacher,cohort=class,hours=hours,ignore=Room"},
             {"Faculty,teacher,class,section,hours\nArts,Ada,7A,B,2\n",
              "ignore=Faculty,teacher=teacher,cohort=class,ignore=section,hours=hours"},
             {",teacher,7A,teacher\n0,Ada,2,Bob\n", "ignore=,teacher=teacher,ignore=teacher"},
             {"teacher,7A,\"Pay,\nin £\"\nAda,2,3\n", "teacher=teacher,ignore=Pay, in £"}}) {
    EXPECT_EQ(optionIn(refusal(text)), option);
    EXPECT_EQ(duties(text, optionIn(refusal(text))), "Ada 7A 2");
  }
  // The roles that were given stay in the option.
  EXPECT_EQ(optionIn(duties("Klasse;Lehrer;Std\n5;Ott;4\n", "teacher=Lehrer")),
            "ignore=Klasse,teacher=Lehrer,ignore=Std");
}

TEST_F(SheetColumns, ASheetThatHoldsNoDutiesSaysWhatItLacks) {
  for (const auto& [text, complaint] :
       Cases{{"teacher,class\nAda,5\n", "one column of cohorts and one of hours"},
             {"teacher,available\nAda,Mon\n", "needs a column for each cohort"},
             {"Plan,autumn\nteacher,7A\nAda,2\n", "If this line is a title, remove it"},
             {"subject,7A\nArt,2\n", "Add --columns teacher=HEADING"},
             {"teacher,7A\nAda,0\n",
              "has no lessons. Its columns were read as teacher=teacher,cohort=7A"},
             {"teacher|class|hours\nAda|7A|2\n", "A sheet has commas, semicolons or tabs"},
             {"teacher,class,hours\n", "has no lessons"},
             {"Teacher,7,,8,\n,A,B,A,B\nAda,1,1,1,1\n", "3 (which has no heading) and 5 (which"}})
    EXPECT_TRUE(contains(refusal(text), complaint)) << text;
}

TEST_F(SheetColumns, TheOptionOverrulesHeadings) {
  const std::string sheet = "Luokka,Aine,Opettaja,Tunnit\n5,Math,Ada,3\n";
  EXPECT_EQ(duties(sheet, "teacher=opettaja,cohort=Luokka,hours=Tunnit,ignore=Aine"), "Ada 5 3");
  EXPECT_EQ(duties("teacher,7A,Total,Mon,Tue\nAda,1,1,2,3\n", "cohort=Total,cohort=Mon,ignore=Tue"),
            "Ada 7A 1, Ada Total 1, Ada Mon 2");
  write("s.csv", sheet);
  for (const auto& [columns, complaint] :
       Cases{{"teacher=Lehrer", "--columns names 'Lehrer', but the headings"},
             {"teacher=Aine,teacher=Opettaja", "may repeat only"},
             {"teacher=Opettaja,cohort=Aine,cohort=Luokka,hours=Tunnit",
              "one column of cohorts and one of hours"},
             {"class=Luokka", "should be ROLE=HEADING"}})
    refuses("twosat schedule s.csv --columns " + columns, complaint);
  refuses("twosat schedule $ROOT/examples/schools/week.json --columns teacher=A",
          "only for a sheet");
}

TEST_F(SheetColumns, TheCommandTakesStrictAndRelaxed) {
  write("s.csv", "Plan\nteacher,7A\nAda+Bob,3\n");
  refuses("twosat schedule s.csv", "s.csv:3: error: does 'Ada+Bob' join several names?");
  out("twosat schedule s.csv --relaxed", 10);
  refuses("twosat schedule s.csv --relaxed --strict", "s.csv:1: error: this text was skipped");
  out("for f in $ROOT/examples/schools/*; do twosat schedule $f --strict; [ $? != 2 ] || exit 1; "
      "done");
}

// A column's heading, and then its cells.
using SheetColumn = std::vector<std::string>;

struct RandomSchool {
  std::vector<SheetColumn> columns;
  std::multiset<std::pair<std::string, std::string>> lessons;  // by teacher and cohort
};

RandomSchool randomSchool(Random& random) {
  const std::vector<std::string> teachers = {"Ada", "Bob", "Cy", "Dee"};
  const auto cohorts = std::vector<std::vector<std::string>>{
      {"7A", "7B", "8A"}, {"5", "6", "7"}, {"Owls", "Foxes", "Bees"}}[random.below(3)];
  const bool isGrid = random.coin();
  RandomSchool school{{{"teacher"}, {"class"}, {"hours"}}, {}};
  if (isGrid) school.columns = {{"teacher"}, {cohorts[0]}, {cohorts[1]}, {cohorts[2]}};
  for (const std::string& teacher : teachers) {
    const std::size_t only = random.below(3);
    for (std::size_t cohort = 0; cohort < 3; ++cohort) {
      const std::size_t hours = cohort == only || random.below(4) == 0 ? 1 + random.below(3) : 0;
      for (std::size_t i = 0; i < hours; ++i) school.lessons.emplace(teacher, cohorts[cohort]);
      if (isGrid) school.columns[1 + cohort].push_back(std::to_string(hours));
      if (isGrid ? cohort == 0 : hours != 0) school.columns[0].push_back(teacher);
      if (isGrid || hours == 0) continue;
      school.columns[1].push_back(cohorts[cohort]);
      school.columns[2].push_back(std::to_string(hours));
    }
  }
  return school;
}

std::string disturbedSheet(std::vector<SheetColumn> columns, Random& random) {
  const auto pick = [&](const std::vector<std::string>& items) {
    return items[random.below(items.size())];
  };
  const std::vector<std::string> unknown = {"Opettaja", "Std", "Level", "Who", "Ryhmä", "Μάθημα"};
  for (SheetColumn& column : columns) {
    if (column[0] == "teacher")
      column[0] = pick({"teacher", "faculty", "Lehrer", "Name", pick(unknown)});
    if (column[0] == "class")
      column[0] = pick({"class", "section", "Klasse", "Students", pick(unknown)});
    if (column[0] == "hours")
      column[0] = pick({"hours", "Periods per week", "Stunden", "Count", pick(unknown)});
  }
  const std::vector<SheetColumn> extras = {{"subject", "Maths", "Art"},
                                           {"Staff ID", "T1", "T2", "T3"},
                                           {"ID", "1", "2"},
                                           {"Room", "101", "B2"},
                                           {"Pupils", "28", "31"},
                                           {"Age", "3", "4"},
                                           {"Day", "Mon", "Tue"},
                                           {"Aine", "Fysiikka", "Kemia"},
                                           {"Code", "M1", "M2"},
                                           {"Pay 2024", "4", "5"},
                                           {"Total", "6", "8"},
                                           {"Days off", "Fri", "Mon"}};
  for (std::size_t count = random.below(3); count > 0; --count) {
    const SheetColumn& extra = extras[random.below(extras.size())];
    columns.push_back({extra[0]});
    while (columns.back().size() < columns[0].size())
      columns.back().push_back(pick({extra.begin() + 1, extra.end()}));
  }
  random.shuffle(columns);
  std::string text;
  for (std::size_t row = 0; row < columns[0].size(); ++row) {
    for (const SheetColumn& column : columns) text += column[row] + ',';
    text.back() = '\n';
  }
  return text;
}

TEST_F(SheetColumns, AfterAnyChangeOfColumnsTheTimetableIsValidOrTheSheetIsRefused) {
  Random random(1);
  int read = 0;
  constexpr int kSheets = 1500;
  for (int round = 0; round < kSheets; ++round) {
    const RandomSchool original = randomSchool(random);
    const std::string text = disturbedSheet(original.columns, random);
    if (mentions(refusal(text), "--columns") || mentions(refusal(text), "--relaxed")) continue;
    SCOPED_TRACE(text);
    const schedule::School school = schedule::readSchool(text, "s");
    ++read;
    const schedule::Plan plan = schedule::plan(school, 60);
    std::multiset<std::pair<std::string, std::string>> lessons;
    std::set<std::pair<std::string, int>> busy;
    for (const auto& [teacher, cohort, slot] : plan.timetable.value()) {
      lessons.emplace(school.teachers[teacher], school.cohorts[cohort]);
      ASSERT_TRUE(busy.emplace(school.teachers[teacher], slot).second);
      ASSERT_TRUE(busy.emplace(school.cohorts[cohort], slot).second);
    }
    ASSERT_EQ(lessons, original.lessons);
  }
  EXPECT_GT(read, kSheets / 20);
}

}  // namespace
}  // namespace twosat::test
