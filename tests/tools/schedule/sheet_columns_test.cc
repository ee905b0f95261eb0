// The roles of a sheet's columns: known, guessed, and given with --columns.
#include "tools/schedule/sheet_columns.h"

#include <algorithm>
#include <set>

#include "base/text.h"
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

TEST_F(SheetColumns, KnownHeadingsAreReadWithoutAWarning) {
  for (const char* text :
       {"section,subject,faculty,hours\n5,Maths,Ada,3\n6,Art,Ada,2\n",
        "Klasse;Fach;Lehrer;Stunden\n5;Mathe;Ada;3\n6;Kunst;Ada;2\n",
        "Classe;Matière;Enseignant;Heures\n5;Maths;Ada;3\n6;Dessin;Ada;2\n",
        "Предмет;Класс;Учитель;Часы\nФизика;5;Ada;3\nХимия;6;Ada;2\n",
        "班级,科目,教师,课时\n5,数学,Ada,3\n6,美术,Ada,2\n",
        "teacher,No. of students,class,Room,periods\nAda,28,5,101,3\nAda,31,6,7,2\n",
        "Staff ID,Full name,5,6\nT01,Ada,3,2\n", "Lehrer,Nr.,5,6\nAda,4,3,2\n", ",5,6\nAda,3,2\n"})
    EXPECT_EQ(duties(text), "Ada 5 3, Ada 6 2.") << text;
  EXPECT_EQ(reading("teacher,class,hours,Available days\nAda,7A,2,\"Mon, Wed\"\n"),
            "5 days of 10 slots; Ada: Mon 1-10, Wed 1-10, 2 to 7A");
  expectDuties({{"teacher,Owls,Code Club\nAda,1,\nBob,,3\n", "Ada Owls 1, Bob Code Club 3."},
                {"teacher,Owl Class,Fox Class\nAda,1,2\n", "Ada Owl Class 1, Ada Fox Class 2."},
                {"teacher,Reception,Year 1\nAda,1,2\n", "Ada Reception 1, Ada Year 1 2."}});
  EXPECT_EQ(duties("teacher,class,hours\nAda,Sun,1\n"), "Ada Sun 1.");
}

TEST_F(SheetColumns, EachGuessIsAWarningThatNamesTheOption) {
  const Cases cases = {
      {"Luokka,Aine,Opettaja,Tunnit\n7A,Math,Ada,3\n", "Math 7A 3. 'Aine' is taken for the column"},
      {"teacher,level,load factor\nAda,5,3\nBob,6,2\n", "Ada level 5, Bob level 6. 'load factor'"},
      {"teacher,std,pds\nAda,5,3\n", "Ada std 5, Ada pds 3. each of 'std' and 'pds' is read as a"},
      {"teacher,class,strength\nAda,7A,28\n", "Ada 7A 28. 'strength' is taken for the hours"},
      {"teacher,class,Time\nAda,7A,2\n", "Ada 7A 2. 'Time' is taken for the hours"},
      {"Klasse;Lehrer;Std\n5;Ott;4\n6;Ott;3\n", "Ott 5 4, Ott 6 3. 'Std' is taken for the hours"},
      {"teacher,Course,Time\nAda,CS101,2\n",
       "Ada CS101 2. 'Course' is taken for the cohorts' names"},
      {"teacher,Year,Class,Units\nAda,7,7A,2\n", "Ada 7A 2. 'Units' is taken for the hours"},
      {"teacher,Year,Owls\nAda,7,\nBob,8,1\n",
       "Ada Year 7, Bob Year 8, Bob Owls 1. 'Year' is read as the name"},
      {"teacher,house,hours\nAda,Owls,2\n", "Ada Owls 2. 'house' is taken for the cohorts' names"},
      {"Staff ID,teacher,7A,7B,Total\nT1,Ada,1,2,3\n",
       "Ada 7A 1, Ada 7B 2. 'Total' is taken for a sum"},
      {"teacher,7A,Pay\nAda,9,24\n", "Ada 7A 9, Ada Pay 24. 'Pay' is read as a cohort, although"},
      {"teacher,7A,Duties\nAda,2,\nBob,,1\n", "Ada 7A 2, Bob Duties 1. 'Duties' is read as a"},
      {"teacher,7A,Pay 2024\nAda,2,3\n", "Ada 7A 2, Ada Pay 2024 3. 'Pay 2024' is read as a"},
      {"teacher,Red,Blue,Pay\nAda,2,,3\nBob,,1,4\n",
       "Ada Red 2, Ada Pay 3, Bob Blue 1, Bob Pay 4. 'Pay' is read as a cohort that every"},
      {"teacher,7A,Pupils\nAda,3,8\n", "Ada 7A 3. 'Pupils' is taken for a number of students"},
      {"teacher,class,hours,Works on\nAda,7A,2,Tue\n", "Ada 7A 2. 'Works on' seems to hold times"},
      {"teacher,7A,Days off\nAda,2,Fri\n", "Ada 7A 2. 'Days off' seems to hold times"},
      {"teacher,7A,Notes\nAda,2,Mon-Wed\n", "Ada 7A 2. 'Notes' seems to hold times"},
      {"teacher,assistant,class,hours\nAda,Bob,7A,2\n", "Ada 7A 2. 'assistant' is left out"},
      {",Ada,Bob\n7A,2,\n7B,,1\n", "7A Ada 2, 7B Bob 1. the column without a heading is taken"},
      {"teacher,Room,Qty\nAda,Owls,2\n", "Ada Qty 2. 'Qty' is read as a cohort that every"},
      {"teacher,7A,Notes\nAda,2,not on Fridays\n", "Ada 7A 2. 'Notes' seems to hold times"},
      {"Lehrer,7A,Bemerkung\nAda,2,nur montags\n", "Ada 7A 2. 'Bemerkung' seems to hold times"},
      {"Staff ID,teacher,class,hours\nT1,Lee,7A,2\nT2,Lee,7B,1\n",
       "Lee 7A 2, Lee 7B 1. 'Staff ID' is left out, although it and the names disagree"},
      {"Staff ID,teacher,class,hours\nT1,Jo,7A,2\nT1,Joan,7B,1\n",
       "Jo 7A 2, Joan 7B 1. 'Staff ID' is left out, although it and the names disagree"},
      {",teacher,class,hours\n0,Ada,7A,2\n", "Ada 7A 2. the column without a heading is left out"},
      // The activities that FET exports.
      {"\"Students Sets\",\"Subject\",\"Teachers\",\"Activity Tags\",\"Total Duration\",\"Split "
       "Duration\","
       "\"Min Days\",\"Weight\",\"Consecutive\"\n\"7A\",\"Art\",\"Ada\",\"\",3,\"1+1+1\",1,95,1\n",
       "Ada 7A 3. 'Total Duration' is taken for the hours"}};
  expectDuties(cases);
  for (const auto& [text, start] : cases) {
    EXPECT_TRUE(contains(duties(text), "--columns")) << text;
    // The line that the program prints confirms every guess.
    const std::string confirmed = duties(text, notationOf(schedule::readSchool(text, "s").columns));
    EXPECT_EQ(confirmed, start.substr(0, start.find('.') + 1));
  }
}

// Version 1 of duty sheets knew fewer headings, and read each of these rightly.
TEST_F(SheetColumns, ASheetKeepsTheMeaningThatItHadInAnEarlierRelease) {
  expectDuties(
      {{"Faculty,Teacher Name,class,hours\nArts,Ada,7A,2\n", "Ada 7A 2. 'Faculty' is left out"},
       {"Full name,Faculty,class,hours\nAda,Arts,7A,2\n", "Ada 7A 2. 'Faculty' is left out"},
       {"Staff ID,Faculty,class,hours\nT1,Arts,7A,2\nT2,Arts,7A,1\n",
        "T1 7A 2, T2 7A 1. 'Faculty' is left out"},
       {"Teaching staff,class,hours,Staff no.\nAda,7A,2,1041\n", "Ada 7A 2."},
       {"staff,Name,hours\nAda,Year 1,2\n", "Ada Year 1 2. 'Name' is taken for the cohorts'"},
       {"teacher,Students,hours\nAda,5,2\n", "Ada 5 2. 'Students' is taken for the cohorts'"},
       {"Students,hours,Subject\nIX,2,Art\n", "Art IX 2. 'Subject' is taken for the column"},
       {"Subject,class,hours,Campus\nArt,7A,2,North\n", "Art 7A 2. 'Subject' is taken for the"},
       {"Kuka,class,hours,Campus\nJ. Lee,7A,2,North\n", "J. Lee 7A 2. 'Kuka' is taken for the"},
       {"Kuka,Room 1,Room 2,subject\nT1,2,,Art\n", "T1 Room 1 2. 'Kuka' is taken for the"}});
  EXPECT_EQ(duties("Staff ID,Faculty,class,hours\nT1,Ada,7A,2\nT2,Bob,7A,1\n"),
            "Ada 7A 2, Bob 7A 1.");
}

TEST_F(SheetColumns, ASheetThatHoldsNoDutiesSaysWhatItLacks) {
  for (const auto& [text, complaint] :
       Cases{{"teacher,class,students\nAda,7A,28\n", "no column is known to give their hours"},
             {"Activity Id,Day,Hour,Students Sets,Subject,Teachers,Room\n1,Monday,1,7A,Art,Ada,\n",
              "'Students Sets' names cohorts, but no column"},
             {"teacher,unavailable,hours\nAda,Mon 3,2\n",
              "seems to list times, as under 'unavailable'"},
             {"Teacher,Day,Period,Reason\nAda,Monday,3,Dentist\n", "seems to list times"},
             {"Lehrer;Termin;Stunden\nAda;Montag 3;2\n", "seems to list times, as under 'Termin'"},
             {"teacher,7A\nAda,0\n",
              "has no lessons. Its columns were read as teacher=teacher,cohort=7A"},
             {"teacher|class|hours\nAda|7A|2\n", "A sheet has commas, semicolons or tabs"},
             {"| teacher | 7A |\n| Ada | 2 |\n", "A sheet has commas, semicolons or tabs"},
             {"teacher,class,hours\n", "has no lessons"},
             {"teacher,available\nAda,Mon\n", "has no lessons"},
             {"teacher,7A,7B\nAda,2,red\n",
              "If '7B' holds no hours, give it its role with --columns"},
             {"teacher,7A,Colour\nAda,2,red\n", "cohort=Colour is a guess, which --columns can"},
             {"Kuka,7A,Notes\n11,2,new\n12,1,\n", "teacher=Notes is a guess, which --columns can"},
             {"Teacher,Year 7,,Year 8,\n,A,B,A,B\nAda,1,1,1,1\n",
              "headings were merged or take two rows"},
             {",Classes,\nTeacher,7A,7B\nAda,1,1\n", "headings were merged or take two rows"},
             {"teacher,class,hours\nAda,7A,2\n,7B,1\n", "If cells were merged, repeat the name"}})
    EXPECT_TRUE(contains(refusal(text), complaint)) << text;
}

TEST_F(SheetColumns, TheOptionOverrulesHeadingsAndGuesses) {
  const std::string sheet = "Luokka,Aine,Opettaja,Tunnit\n5,Math,Ada,3\n";
  EXPECT_EQ(duties(sheet, "teacher=opettaja,cohort=Luokka,hours=Tunnit,ignore=Aine"), "Ada 5 3.");
  EXPECT_EQ(duties("teacher,7A,Total,Mon,Tue\nAda,1,1,2,3\n", "cohort=Total,cohort=Mon,ignore=Tue"),
            "Ada 7A 1, Ada Total 1, Ada Mon 2.");
  write("s.csv", sheet);
  for (const auto& [columns, complaint] :
       Cases{{"teacher=Lehrer", "--columns names 'Lehrer', but the headings"},
             {"teacher=Aine,teacher=Opettaja", "may repeat only"},
             {"cohort=Aine,cohort=Luokka,hours=Tunnit", "only one column can name the cohorts"},
             {"class=Luokka", "should be ROLE=HEADING"}})
    refuses("twosat schedule s.csv --columns " + columns, complaint);
  refuses("twosat schedule $ROOT/examples/schools/week.json --columns teacher=A",
          "only for a sheet");
}

TEST_F(SheetColumns, StrictRefusesAGuessUntilItIsConfirmed) {
  write("s.csv", "teacher,class,load\nAda,7A,3\n");
  refuses("twosat schedule s.csv --strict", "s.csv:1: error: 'load' is taken for the hours");
  out("twosat schedule s.csv --strict --columns hours=load", 10);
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

TEST_F(SheetColumns, AfterAnyChangeOfColumnsTheTimetableIsValidOrTheDoubtIsNamed) {
  Random random(1);
  int quiet = 0;
  constexpr int kSheets = 1500;
  for (int round = 0; round < kSheets; ++round) {
    const RandomSchool original = randomSchool(random);
    const std::string text = disturbedSheet(original.columns, random);
    if (mentions(refusal(text), "--columns")) continue;
    SCOPED_TRACE(text);
    const schedule::School school = schedule::readSchool(text, "s");
    quiet += school.warnings.empty() ? 1 : 0;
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
  EXPECT_GT(quiet, kSheets / 4);
}

}  // namespace
}  // namespace twosat::test
