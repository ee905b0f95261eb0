// Sheets as schools keep them.
#include "tests/harness/shell.h"
#include "tests/tools/schedule/reading.h"

namespace twosat::test {
namespace {

using SchoolSheet = Shell;

TEST_F(SchoolSheet, ASumIsLeftOutIfItsHeadingAndItsNumbersAgree) {
  expectDuties(
      {{"teacher,7A,7B,Grand Total\nA,1,1,2\nB,1,1,2\nGrand Total,2,2,4\n",
        "A 7A 1, A 7B 1, B 7A 1, B 7B 1. 'Grand Total' is taken for a sum"},
       {"teacher;Gesamt;7A;7B\nA;3;1;2\nB;2;2;\n",
        "A 7A 1, A 7B 2, B 7A 2. 'Gesamt' is taken for a sum"},
       {"teacher,7A,7B,Jumlah\nA,1,2,3\nB,2,,2\nJumlah,3,2,5\n",
        "A 7A 1, A 7B 2, B 7A 2. 'Jumlah' is taken for a sum"},
       {"teacher,7A,7B,7 total,8A,8 total,All\nA,1,2,3,4,4,7\n",
        "A 7A 1, A 7B 2, A 8A 4. '7 total' is taken"},
       {"teacher,7A,Итого\nA,1,1\nB,3,3\nИтого,4,\n", "A 7A 1, B 7A 3. 'Итого' is taken"},
       {"teacher,7A,7B,Choir\nA,1,1,2\n",
        "A 7A 1, A 7B 1, A Choir 2. 'Choir' is read as a cohort, but it equals"},
       {"teacher,7A\nA,1\nB,3\nCy,4\n",
        "A 7A 1, B 7A 3, Cy 7A 4. 'Cy' is read as a teacher, but it equals"},
       {"teacher,7A,Summer\nA,1,2\n", "A 7A 1, A Summer 2. 'Summer' is read as a cohort, because"},
       {"teacher,7A,7B\nA,2,2\nB,2,2\n", "A 7A 2, A 7B 2, B 7A 2, B 7B 2."},
       {"Nr.,teacher,7A\n1,A,2\n2,B,2\n", "A 7A 2, B 7A 2."},
       {"Lfd. Nr.,teacher,7A\n1,A,2\n2,B,2\n",
        "A 7A 2, B 7A 2. 'Lfd. Nr.' is taken for the rows' numbers"},
       {"teacher,7A\nA,1\nB,2\nC,3\n",
        "A 7A 1, B 7A 2, C 7A 3. '7A' is read as a cohort, but it counts"}});
}

TEST_F(SchoolSheet, TheColumnOfTextsHoldsTheTeachers) {
  expectDuties({{"Teacher Name,7A\nAda,2\n", "Ada 7A 2."},
                {"Plan\n7A,Opettaja\n2,Ada\n",
                 "Ada 7A 2. this text was skipped as a title 'Opettaja' is taken for the column"}});
  for (const char* text : {"Ada,2,1\nBob,1,1\n", "Class,Ada\n7A,2\n", "just\nsome words\n"})
    EXPECT_TRUE(contains(refusal(text), "starts neither JSON nor a sheet"));
}

TEST_F(SchoolSheet, DaysAndLimitsAreNoCohorts) {
  for (const char* text :
       {"teacher,Mon,Tue,7A\nA,1,1,2\n", "teacher,7A,Monday 1,Tuesday 1\nA,2,x,\n",
        "teacher;Mo;Di;Mi;7A\nA;1;1;0;2\n"})
    EXPECT_TRUE(contains(refusal(text), "is a day, not a cohort"));
  expectDuties(
      {{"teacher,Sun,Moon\nA,1,2\n", "A Sun 1, A Moon 2. 'Sun' is read as a cohort"},
       {"teacher,SA1,TH1\nA,1,2\n", "A SA1 1, A TH1 2."},
       {"teacher,Max hours,7A,7B,Total hours\nA,20,1,2,3\n",
        "A 7A 1, A 7B 2. 'Max hours' is taken for a limit"},
       {"teacher,7A,maxPerDay,FTE\nA,5,2,0.5\n", "A 7A 5. 'maxPerDay' is taken for a limit"},
       {"teacher,7A,Max\nA,3,12\n", "A 7A 3. 'Max' is taken for a limit"},
       {"teacher,Ann,Max\nA,3,1\n", "A Ann 3, A Max 1. 'Max' is read as a cohort"},
       {"teacher,Payroll number,7A\nA,1041,3\n",
        "A 7A 3. 'Payroll number' is not taken for a cohort"},
       {"teacher,Soll,7A\nA,24,3\n",
        "A Soll 24, A 7A 3. 'Soll' is read as a cohort, but its numbers are far above"}});
}

TEST_F(SchoolSheet, ColumnsThatMayBeTimesGetAWarning) {
  for (const std::string headings :
       {"Period 1,Period 2", "1. Stunde,2. Stunde", "08:00,9:00-9:45", "2026-09-01,02/09/2026",
        "M,T,W,Th,F", "7A,Pon,Wt,Śr,Czw,Pt", "Пн,Вт,Ср,Чт,Пт", "月,火,水,木,金", "1,2,3,4",
        "P1,P2,P3,P4"}) {
    const std::string text = "teacher," + headings + "\nAda,1,\nBob,,1\n";
    EXPECT_TRUE(containsInOrder(duties(text), "not as a time", "--columns")) << text;
  }
  expectDuties({{"teacher,1,2,3,4\nAda,2,,,1\n", "Ada 1 2, Ada 4 1."},
                {"teacher,1-1-2,7/1\nAda,1,1\n", "Ada 1-1-2 1, Ada 7/1 1."}});
}

TEST_F(SchoolSheet, ARowThatSoundsLikeAHeadingGetsAWarning) {
  expectDuties(
      {{"teacher,5\nAda,2\nteacher,5\n",
        "Ada 5 2, teacher 5 5. 'teacher' is read as a teacher, but"},
       {"teacher,7A\nRoom,11\nAda,2\n", "Room 7A 11, Ada 7A 2. 'Room' is read as a teacher, but"},
       {"Lehrer,A\nJahrgang,7\nAda,2\n", "Jahrgang A 7, Ada A 2. 'Jahrgang' is read as a teacher"},
       {"teacher,7A\nPupils,28\nAda,2\n", "Ada 7A 2. 'Pupils' is taken for the numbers of"},
       {"teacher,7A\nMr Day,2\nTeacher 2,2\n", "Mr Day 7A 2, Teacher 2 7A 2."}});
}

TEST_F(SchoolSheet, ANameOnTwoRowsOrColumnsGetsAWarning) {
  expectDuties(
      {{"teacher,7A\nLee,1\nlee,3\n", "Lee 7A 1, lee 7A 3. 'lee' is like the name on line 2"},
       {"teacher,7A,7A\nLee,1,3\n",
        "Lee 7A (cohort 1) 1, Lee 7A (cohort 2) 3. '7A' has two columns"}});
}

TEST_F(SchoolSheet, TwoSpellingsOfANameAreJoinedOrGetAWarning) {
  const std::string head = "teacher,class,hours\n";
  expectDuties(
      {{head + "Zo\u00eb,7A,1\nZoe\u0308,7A,2\n", "Zo\u00eb 7A 3."},
       {head + "J. Lee,7A,1\nJ Lee,7A,2\n",
        "J. Lee 7A 1, J Lee 7A 2. 'J Lee' and 'J. Lee' are read as two names"},
       {head + "J Lee,7A,1\nJ\u00a0Lee,7A,2\n", "J Lee 7A 1, J\u00a0Lee 7A 2. 'J"},
       {head + "A,7A,1\nB,７A,2\n", "A 7A 1, B ７A 2. '７A' and '7A' are read as two"},
       {head + "A,7A,1\nB,7 A,2\n", "A 7A 1, B 7 A 2. '7 A' and '7A' are read as two"},
       {head + "A,7A,1\nB,7\u0410,2\n", "A 7A 1, B 7\u0410 2. '7\u0410' and '7A' are read"},
       {head + "José,7A,1\nJose,7A,2\n", "José 7A 1, Jose 7A 2. 'Jose' and 'José' are"},
       {head + "Weiß,7A,1\nWEISS,7A,2\n", "Weiß 7A 1, WEISS 7A 2. 'WEISS' and 'Weiß' are"},
       {head + "A,07,1\nB,7,2\n", "A 07 1, B 7 2. '7' and '07' are read as two"},
       {head + "A,7-1,1\nB,7-01,2\n", "A 7-1 1, B 7-01 2. '7-01' and '7-1' are read as two"},
       {head + "A,7-01,1\nB,701,2\n", "A 7-01 1, B 701 2. '701' and '7-01' are read as two"},
       {"teacher,7A\nT1-01,1\nT101,3\n", "T1-01 7A 1, T101 7A 3. 'T101' is like the name on"},
       {head + "A,101,1\nB,11,2\nC,0,1\n", "A 101 1, B 11 2, C 0 1."},
       {head + "A,7Б,1\nB,7В,2\n", "A 7Б 1, B 7В 2."},
       {"teacher,7A\nLee,1\nLee.,3\n", "Lee 7A 1, Lee. 7A 3. 'Lee.' is like the name on line 2"}});
}

TEST_F(SchoolSheet, ANameMustStandForOneTeacherOrCohort) {
  const std::string head = "teacher,class,hours\n";
  expectDuties(
      {{head + "Иванов,7А,1\nИВАНОВ,7а,2\n", "Иванов 7А 3."},
       {head + "Ada,7A/7B,1\n", "Ada 7A/7B 1. '7A/7B' is read as one name"},
       {head + "Ada,5/6,1\nBob,6,1\n", "Ada 5/6 1, Bob 6 1. '5/6' is read as having nobody"},
       {head + "Ada+Bob,7A,1\n", "Ada+Bob 7A 1. 'Ada+Bob' is read as one name"},
       {head + "Ada and Bob,7A,1\n", "Ada and Bob 7A 1. 'Ada and Bob' is read as one"},
       {head + "\"Ada, Bob\",7A,1\nBob,7B,1\n", "Ada, Bob 7A 1, Bob 7B 1. 'Ada, Bob' is read"},
       {"teacher,7A,7A+7B\nAda,1,2\n", "Ada 7A 1, Ada 7A+7B 2. '7A+7B' is read as one"},
       {head + "NULL,7A,1\n", "NULL 7A 1. 'NULL' is read as a name"},
       {head + "Ada,NaN,1\n", "Ada NaN 1. 'NaN' is read as a name"},
       {head + "TBA,7A,1\n", "TBA 7A 1. 'TBA' is read as a name"},
       {head + "\"Lee, Ann\",7/1,1\nC++,7/2,1\n", "Lee, Ann 7/1 1, C++ 7/2 1."}});
  for (const std::string& text :
       {head + "#N/A,7A,1\n", head + "Err:502,7A,1\n", std::string("teacher,7A\n#WERT!,1\n"),
        std::string("teacher,#REF!\nAda,1\n")})
    EXPECT_TRUE(contains(refusal(text), "is a spreadsheet's error")) << text;
}

TEST_F(SchoolSheet, ANameThatHoldsAnotherGetsAWarning) {
  const auto warns = [](const std::string& name, const std::string& other) {
    const std::string rows = '"' + name + "\",X,1\n\"" + other + "\",Y,1\n";
    const bool amongTeachers = !duties("teacher,class,hours\n" + rows).ends_with("Y 1.");
    EXPECT_EQ(amongTeachers, !duties("class,teacher,hours\n" + rows).ends_with(" 1.")) << name;
    return amongTeachers;
  };
  for (const auto& [name, other] : Cases{{"7A 7B", "7B"},
                                         {"7A-7B", "7A"},
                                         {"7A\\7B", "7B"},
                                         {"7ab", "7b"},
                                         {"7A", "7"},
                                         {"7A (girls)", "7A"},
                                         {"Ana y Luis", "Luis"},
                                         {"王明，李华", "李华"},
                                         {"Mr Lee", "Lee"},
                                         {"Lee, Ann", "Ann Lee"}})
    EXPECT_TRUE(warns(name, other)) << name;
  for (const auto& [name, other] : Cases{{"11A", "1A"},
                                         {"1-2", "2-1"},
                                         {"Year 10", "Year 1"},
                                         {"Anna", "Ann"},
                                         {"XII", "XI"},
                                         {"McKay", "Kay"},
                                         {"Ann Lee", "Bob Lee"},
                                         {"7 Red", "7 Blue"}})
    EXPECT_FALSE(warns(name, other)) << name;
}

TEST_F(SchoolSheet, ASheetMayHaveARowForEachDuty) {
  expectDuties(
      {{"teacher,class,hours\nA,7A,2\nB,7A,1\nA,7B,1\na,7a,3\n", "A 7A 5, A 7B 1, B 7A 1."},
       {"teacher,class,hours\nA,7,2\nA,8,1\n", "A 7 2, A 8 1."},
       {"Periods per week,Course,Group name,Teacher ID\n2,Art,Owls,14\n", "14 Owls 2."},
       {"Docente;Turma;Aulas\nA;7A;2\nA;8B;1\n", "A 7A 2, A 8B 1. 'Aulas' is taken"},
       {"teacher,class,hours\nA,7A,2\nTotal,,2\n", "A 7A 2. this row is taken for a sum"},
       {"teacher,class,hours\nA,7,2\nTotal,7,2\n", "A 7 2. this row is taken for a sum"},
       {"teacher,class,hours\nA,7A,2\n,Grand Total,2\n", "A 7A 2. this row is taken for a sum"},
       {"teacher,class,hours\nSummers,7A,2\n", "Summers 7A 2. this row is read as lessons"},
       {"teacher,Class A,Class B,Hours\nA,1,2,3\n",
        "A Class A 1, A Class B 2. 'Hours' is taken for a sum"},
       {"teacher,Group,Solo\nA,1,2\n",
        "A Group 1, A Solo 2. 'Group' is read as the name of one cohort"}});
  EXPECT_EQ(reading("teacher,class,hours,available\nA,7A,2,\nA,7B,1,Mon\n"),
            "5 days of 10 slots; A: Mon 1-10, 2 to 7A, 1 to 7B");
  for (const auto& [text, complaint] :
       Cases{{"teacher,class,hours\nA,,2\n", "s:2: error: cell 2: the cohort's name is missing"},
             {"teacher,class,hours\nA,7A+7B,2\n", "several cohorts"},
             {"teacher,class,hours\nA,#N/A,2\n", "a spreadsheet's error"},
             {"teacher,class,period\nA,7A,2\n", "no column is known to give their hours"},
             {"teacher,class,hours,free\nA,7A,2,Tue\nA,7B,1,Mon\n",
              "s:3: error: cell 4: line 2 has other free slots"}})
    EXPECT_TRUE(contains(refusal(text), complaint));
}

TEST_F(SchoolSheet, AHugeSheetIsRefusedInLittleMemory) {
  if (!kCanLimitMemory) GTEST_SKIP() << "The sanitizers reserve more memory than the limit.";
  out("{ echo teacher,7A; yes A,1,1,1,1,1,1,1 | head -c 16000000; } >huge.csv");
  refuses("ulimit -v 400000; twosat schedule huge.csv",
          "huge.csv:2: error: cell 3: '1' has no heading");
}

TEST_F(SchoolSheet, WhatWasReadIsAlwaysStated) {
  const support::ProcessResult result =
      run("printf 'teacher,7A,7B\nA,1,2\n' | twosat schedule - --json");
  EXPECT_EQ(result.err,
            "Read 1 teacher, 2 cohorts (7A, 7B) and 3 hours.\nColumns: "
            "teacher=teacher,cohort=7A,cohort=7B\n");
  EXPECT_TRUE(result.out.starts_with('{'));
}

}  // namespace
}  // namespace twosat::test
