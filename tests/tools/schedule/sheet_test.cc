// Sheets as schools keep them.
#include "tests/harness/shell.h"
#include "tests/tools/schedule/reading.h"

namespace twosat::test {
namespace {

using SchoolSheet = Shell;

constexpr const char* kDutyHeadings = "teacher,class,hours\n";

// It is refused with these words, and --relaxed takes it.
void expectNeedsRelaxed(const std::string& text, const std::string& words) {
  EXPECT_TRUE(containsInOrder(refusal(text), words, "add --relaxed")) << text << duties(text);
  EXPECT_FALSE(contains(duties(text, "", true), "error")) << text;
}

TEST_F(SchoolSheet, ATrueTotalIsLeftOut) {
  const std::string head = kDutyHeadings;
  expectDuties(
      {{"teacher,7A,7B,Total\nA,1,1,2\nB,1,,1\nTotal,2,1,3\n", "A 7A 1, A 7B 1, B 7A 1"},
       {"teacher,7A\nA,1\nB,3\nTotal,4\nC,2\ntotal:,2\nTotal,6\n", "A 7A 1, B 7A 3, C 7A 2"},
       {head + "A,7A,2\nB,7B,1\nTotal,,3\n", "A 7A 2, B 7B 1"},
       {head + "A,7A,2\nB,7B,1\nTotal,7A,2\nB,Total,1\n", "A 7A 2, B 7B 1"}});
  EXPECT_TRUE(contains(duties("teacher,7A\nA,1\nTotal,4\n", "", true),
                       "s:3: error: this row is called Total, but is not"));
  EXPECT_TRUE(contains(refusal("teacher,7A,Total\nA,1,4\n"), "'Total' (which is not the sum"));
}

TEST_F(SchoolSheet, ASumUnderAnotherNameIsRefused) {
  const std::string head = kDutyHeadings;
  for (const std::string& text :
       {std::string("teacher,7A,7B\nA,1,2\nB,2,\nJumlah,3,2\n"),
        std::string("teacher,7A\nA,1\nB,3\nTotal,4\nC,1\nD,1\nArts,2\n"),
        std::string("teacher,7A\nA,7\n\nC,1\nD,1\nArts,2\n"),
        std::string("teacher,7A\nA,1\nSubtotal,1\n"),
        head + "A,7A,2\nB,7A,1\nSumme,7A,3\nA,7B,1\nB,7B,1\nSumme,7B,2\n",
        head + "A,7A,2\nA,7B,1\nA,all,3\n", head + "A,7A,2\nB,7B,1\nAll,all,3\n"})
    expectNeedsRelaxed(text, "is this row the sum of rows above it?");
  expectDuties({{"teacher,7A,7B\nA,2,2\nB,2,2\n", "A 7A 2, A 7B 2, B 7A 2, B 7B 2"},
                {head + "A,7A,2\nA,7B,1\nB,7A,3\n", "A 7A 2, A 7B 1, B 7A 3"},
                {head + "A,7A,1\nB,7A,1\nC,7A,2\nC,7B,1\n", "A 7A 1, B 7A 1, C 7A 2, C 7B 1"}});
}

TEST_F(SchoolSheet, ANameOnTwoRowsOrColumnsOfAGridIsRefused) {
  expectNeedsRelaxed("teacher,7A\nLee,1\nlee,3\n", "s:3: error: 'lee' already stands on line 2");
  expectNeedsRelaxed("teacher,7A,7a\nLee,1,3\n", "'7a' already stands on line 1");
  expectNeedsRelaxed("teacher,5\nAda,2\nteacher,5\n", "seems to repeat the headings");
  EXPECT_EQ(duties("teacher,7A\nLee,1\nLee,3\n", "", true),
            "Lee (teacher 1) 7A 1, Lee (teacher 2) 7A 3");
}

// Once as two teachers, and once as two cohorts.
std::vector<std::string> sheetsWith(const std::string& name, const std::string& other) {
  const std::string rows = '"' + name + "\",X,1\n\"" + other + "\",Y,2\n";
  return {kDutyHeadings + rows, "class,teacher,hours\n" + rows};
}

TEST_F(SchoolSheet, NamesThatAreEqualButForCaseAreOne) {
  const std::string head = kDutyHeadings;
  expectDuties({{head + "Zo\u00eb,7A,1\nZoe\u0308,7A,2\n", "Zo\u00eb 7A 3"},
                {head + "Иванов,7А,1\nИВАНОВ,7а,2\n", "Иванов 7А 3"}});
}

TEST_F(SchoolSheet, NamesThatLookAlikeAreRefused) {
  for (const auto& [name, other] : Cases{{"Müller", "Muller"},
                                         {"7A", "7 A"},
                                         {"J. Lee", "J Lee"},
                                         {"J Lee", "J\u00a0Lee"},
                                         {"J_Lee", "J-Lee"},
                                         {"7A", "７A"},
                                         {"7A", "7\u0410"},
                                         {"Weiß", "WEISS"},
                                         {"7-01", "701"}}) {
    for (const std::string& text : sheetsWith(name, other))
      expectNeedsRelaxed(text, "on line 2? If so, spell them alike");
  }
  expectNeedsRelaxed("teacher,7A,7 A\nLee,1,3\n", "is '7 A' the same as '7A'");
}

TEST_F(SchoolSheet, ANameThatSeemsToJoinSeveralIsRefused) {
  for (const auto& [name, other] : Cases{{"Ada+Bob", "Cy"},
                                         {"Ada and Bob", "Cy"},
                                         {"7A/7B", "8A"},
                                         {"7A, 7B", "8A"},
                                         {"Ada, Bob", "Bob"},
                                         {"5/6", "6"},
                                         {"7A-7B", "7A"},
                                         {"7ab", "7b"},
                                         {"7A (girls)", "7A"},
                                         {"Ana y Luis", "Luis"},
                                         {"王明，李华", "李华"},
                                         {"Mr Lee", "Lee"},
                                         {"Lee, Ann", "Ann Lee"},
                                         {"7-01", "7-1"}}) {
    for (const std::string& text : sheetsWith(name, other))
      expectNeedsRelaxed(text, "list each teacher or cohort alone");
  }
  for (const auto& [name, other] : Cases{{"11A", "1A"},
                                         {"1-2", "2-1"},
                                         {"7/1", "7/2"},
                                         {"Year 10", "Year 1"},
                                         {"Anna", "Ann"},
                                         {"XII", "XI"},
                                         {"McKay", "Kay"},
                                         {"Lee, Ann", "C++"},
                                         {"Ann Lee", "Bob Lee"},
                                         {"7Б", "7В"},
                                         {"7 Red", "7 Blue"}}) {
    for (const std::string& text : sheetsWith(name, other)) EXPECT_EQ(refusal(text), "it was read");
  }
}

TEST_F(SchoolSheet, ASheetMayHaveARowForEachDuty) {
  const std::string head = kDutyHeadings;
  expectDuties({{head + "A,7A,2\nB,7A,1\nA,7B,1\na,7a,4\n", "A 7A 6, A 7B 1, B 7A 1"},
                {head + "A,7,2\nA,8,0\n", "A 7 2"}});
  EXPECT_EQ(reading("teacher,class,hours,available\nA,7A,2,\nA,7B,1,Mon\n"),
            "5 days of 10 slots; A: Mon 1-10, 2 to 7A, 1 to 7B");
  for (const auto& [text, complaint] :
       Cases{{head + "A,,2\n", "s:2: error: cell 2: a name is missing. If cells were merged"},
             {head + "A,7A,2\nB,7A,\n", "s:3: error: cell 3: the hours of this duty are missing"},
             {head + "A,#N/A,2\n", "a spreadsheet's error"},
             {head + "Err:502,7A,2\n", "a spreadsheet's error"},
             {"teacher,class,hours,available\nA,7A,2,Tue\nA,7B,1,Mon\n",
              "s:3: error: cell 4: line 2 has other free slots"}})
    EXPECT_TRUE(contains(duties(text, "", true), complaint)) << text;
}

TEST_F(SchoolSheet, AHugeSheetIsRefusedInLittleMemory) {
  if (!canLimitMemory()) GTEST_SKIP() << "The sanitizers reserve more memory than the limit.";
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
