// School files as people write them.
#include "tests/harness/shell.h"
#include "tests/tools/schedule/reading.h"

namespace twosat::test {
namespace {

using namespace schedule;
using SchoolFile = Shell;

TEST_F(SchoolFile, SlotsMayBeRangesAndWholeDays) {
  for (const auto& [written, meant] :
       Cases{{R"(["monday 3", "TUES. 10", "Wed3", "Thu, 4", " fr: 05 "])",
              "Mon 3, Tue 10, Wed 3, Thu 4, Fri 5"},
             {R"(["Mon 1-3"])", "Mon 1-3"},
             {R"("Mon 1-2, Tue 3")", "Mon 1-2, Tue 3"},
             {R"("Mon 1 – 2, 5, 7 to 8; Weds")", "Mon 1-2, Mon 5, Mon 7-8, Wed 1-10"},
             {R"(["Tue-Thursday"])", "Tue-Thu 1-10"},
             {R"("Mon to Wed 2-4")", "Mon-Wed 2-4"},
             {R"("Mon/Wed and Fri 1")", "Mon 1, Wed 1, Fri 1"},
             {R"("Mon, Tue")", "Mon-Tue 1-10"},
             {R"("Mon; Tue 3")", "Mon 1-10, Tue 3"},
             {"null", "Mon-Fri 1-10"},
             {R"("Always")", "Mon-Fri 1-10"},
             {R"("never")", ""},
             {"[]", ""}}) {
    EXPECT_EQ(reading(R"({"hours": [[]], "available": [)" + written + "]}"),
              "5 days of 10 slots; teacher 1: " + meant);
  }
  EXPECT_TRUE(contains(refusal(R"({"hours": [[]], "available": ["Mon, Tue 3"]})"),
                       "error: available[0] (teacher 1): does 'Mon, Tue 3' mean all of Monday?"));
}

TEST_F(SchoolFile, WhatWePrintIsReadBack) {
  Rng rng(51);
  for (int round = 0; round < 500; ++round) {
    const Week week{usualDays(1 + round % kMostDays),
                    1 + static_cast<int>(rng() % kMostSlotsPerDay)};
    Slots slots = round % 3 == 0 ? week.whole() : week.wholeDay(0);
    for (const int slot : week.whole()) {
      if (rng() % 20 == 0) slots.insert(slot);
      if (rng() % 20 == 0 && slot != 0) slots.erase(slot);
    }
    Slots read;
    for (const Span& span : week.parse(week.describe(slots))) read |= week.slotsOf(span);
    ASSERT_TRUE(read == slots) << week.describe(slots);
  }
}

TEST_F(SchoolFile, TheWeekTakesItsShapeFromTheFile) {
  for (
      const auto& [written, meant] : Cases{
          {R"("available": [[[1, 0], [0, 1], [1, 1]], "Tue"])",
           "3 days of 2 slots; a: Mon 1, Tue 2, Wed 1-2; b: Tue 1-2"},
          {R"("available": ["Sat 12", "Mon 1"])", "6 days of 12 slots; a: Sat 12; b: Mon 1"},
          {R"("available": ["Sat", "Mon"])", "6 days of 10 slots; a: Sat 1-10; b: Mon 1-10"},
          {R"("days": 10, "slots": 4, "available": ["Day10 2", "day1-DAY3"])",
           "10 days of 4 slots; a: Day10 2; b: Day1-Day3 1-4"},
          {R"("available": ["Sunday-Mon 2", null], "slots": 6, "days": ["Sun", "Mon", "Tue"])",
           "3 days of 6 slots; a: Sun-Mon 2; b: Sun-Tue 1-6"},
          {R"("days": ["Lundi", "Mardi", "Mercredi"], "available": {"b": "lun, mer"})",
           "3 days of 10 slots; a: Lundi-Mercredi 1-10; b: Lundi 1-10, Mercredi 1-10"},
          {R"("days": ["2026-06-01", "2026-06-02", "3 June"], "slots": "4", "available": ["2026-06-01 1-2, 4, 2026-06-02 3", "2026-06-02 to 3 June 3"])",
           "3 days of 4 slots; a: 2026-06-01 1-2, 2026-06-01 4, 2026-06-02 3; b: 2026-06-02-3 June "
           "3"},
          {R"("slots": 32)", "5 days of 32 slots; a: Mon-Fri 1-32; b: Mon-Fri 1-32"}}) {
    EXPECT_EQ(reading(R"({"teachers": ["a", "b"], "hours": [[], []], )" + written + '}'), meant);
  }
  for (const std::string entries : {R"("Mon 11", null)", R"("Mon 11", "Tue")", R"("Sat", null)"})
    EXPECT_TRUE(contains(refusal(R"({"hours": [[], []], "available": [)" + entries + "]}"),
                         "State the week"));
  EXPECT_TRUE(contains(refusal("teacher,available,7A\nAda,Sat 1,1\nBob,,1\n"),
                       "a row such as 'week,Mon-Sat 1-10'"));
  EXPECT_TRUE(
      contains(refusal(R"({"hours": [[]], "available": [[[1],[1],[1],[1],[1],[1],[1],[1]]]})"),
               "is this 8 days of 1 slot?"));
}

TEST_F(SchoolFile, KeysAndNamesMayBeWrittenOtherwise) {
  EXPECT_EQ(
      reading(
          R"({"Teachers": [7], "COHORTS": [1.10, 12345678901234567890], "R": [[1, "2"]], "A": ["Mon 1"]})"),
      "5 days of 10 slots; 7: Mon 1, 1 to 1.10, 2 to 12345678901234567890");
}

TEST_F(SchoolFile, ACountMayStandForTheNames) {
  EXPECT_EQ(
      reading(R"({"teachers": 2, "cohorts": "1", "hours": [[1], [3]], "days": 1})"),
      "1 day of 10 slots; teacher 1: Mon 1-10, 1 to cohort 1; teacher 2: Mon 1-10, 3 to cohort 1");
  EXPECT_TRUE(contains(refusal(R"({"teachers": 3, "hours": [[1], [3]]})"),
                       R"("teachers" lists 3 teachers, but "hours" has 2)"));
}

TEST_F(SchoolFile, TheTextbooksPairIsASchool) {
  EXPECT_EQ(reading("[[[2]], [[[1, 0, 1]]]]"),
            "1 day of 3 slots; teacher 1: Mon 1, Mon 3, 2 to cohort 1");
  EXPECT_TRUE(contains(refusal("[[], [], []]"), "has two entries"));
  EXPECT_TRUE(contains(refusal(std::string(100'000, '[')), "should be a number"));
}

TEST_F(SchoolFile, ATrailingCommaIsNoEntry) {
  EXPECT_EQ(reading("{\"teachers\": [\"a\\\",]\",], \"hours\": [[1, /* \" */ ], // ,\n],}"),
            "5 days of 10 slots; a\",]: Mon-Fri 1-10, 1 to cohort 1");
  for (const char* text : {R"({"hours": [[,]]})", R"({"hours": [[1,,]]})"})
    EXPECT_TRUE(contains(refusal(text), "not valid JSON"));
}

TEST_F(SchoolFile, ASyntaxErrorHasItsLineAndColumn) {
  for (const auto& [text, place] :
       Cases{{"{\n\"hours\": [,", "s:2: error: column 11: "},
             {"{\"hours\": [[1]\n [2]]}", "s:2: error: column 2: "},
             {R"({"hours": [[1 2]]})", "column 15: "},
             {R"({"hours": [[07]]})", "column 14: "},
             {R"({"teachers": ["é" "b"]})", "column 19: "},
             {"{'hours': []}", "column 2: "},
             {"{“hours”: []}", "column 2: "},
             {R"({"hours" = []})", "column 10: "},
             {R"({"hours": [(1, 2)]})", "column 12: "},
             {R"({"hours": [[1]})", "column 15: "},
             {R"({"hours": [[1)", "column 14: "},
             {R"({"hours": [[1]]} {)", "column 18: "},
             {R"({"hours": [[1]]} /* a)", "column 22: "},
             {R"({"available": [[[True]]]})", "column 18: "},
             {"{ # why\n}", "column 3: "},
             {"{\"teachers\": [\"Ada],\n}", "s:1: error: column "},
             {R"({"teachers": ["7\A"]})", "column 17: "},
             {"{\n\"teachers\": [\"Ren\xE9\"]}", "s:2: error: a byte that is not UTF-8"}}) {
    EXPECT_TRUE(contains(refusal(text), place)) << text;
  }
}

TEST_F(SchoolFile, ASheetIsReadAsSpreadsheetsSaveIt) {
  const std::string meant =
      "5 days of 10 slots; Ada: Mon 1-2, Tue 1-10, 2 to 7; René: Mon-Fri 1-10, 1 to 7, 3 to 8B";
  for (const char* text :
       {"teacher,available,7,8B\nAda,\"Mon 1-2; Tue\",2,\nRené,,1,3",
        "\xEF\xBB\xBF"
        "Teacher;7;8B;Available;\r\n;;;;\r\nAda;2,0;0;Mon 1-2, Tue;\r\nRené;1;3;;\r\n",
        "sep=\t\n\tAvailable days\t7\t8B\nAda \t\"Mon 1-2\nTue\"\t 2\t-\nRené\talways\t1\t3.00\n"})
    EXPECT_EQ(reading(text), meant);
  EXPECT_EQ(reading("# Autumn term;\n;\nteacher;7A\nAda;2\n"),
            "5 days of 10 slots; Ada: Mon-Fri 1-10, 2 to 7A\ns:1: warning: this text was skipped "
            "as a title; the headings are on line 3");
  EXPECT_EQ(reading("teacher,7A,Total\nweek,Sun-Thu 1-6\nAda,2,2\nTOTAL,2,2\n"),
            "5 days of 6 slots; Ada: Sun-Thu 1-6, 2 to 7A");
  for (const auto& [text, complaint] :
       Cases{{"just\nsome words\n", "s:1: error: this is neither JSON nor a sheet"},
             {"teacher,7A\n\nAda,two\n", "s:3: error: cell 2: 'two' should be a number of hours"},
             {"teacher,7A\nAda,1.5\n", "hours must be whole"},
             {"teacher,7A\nAda,1.000\n", "should be a number"},
             {"teacher,7A\n,1\n", "name is missing"},
             {"teacher,7A,available\nAda,1,Mon 1, Tue 2\n", "lack its quotes"},
             {"teacher,available,7A\nweek,Mon-Fri 1-6\nAda,Mon 7,1\n",
              "s:3: error: cell 2: 'Mon 7' should have slots from 1 to 6"},
             {"teacher,7A\nRen\xE9,1\n",
              "s:2: error: a byte that is not UTF-8 text; save the file as UTF-8"},
             {"<?xml version=\"1.0\"?>\n<fet version=\"6\">", "an XML file of FET"},
             {"\n<HighSchoolTimetableArchive>",
              "XHSTT format, which cannot be read. Make a CSV sheet"},
             {" \n", "empty"}}) {
    EXPECT_TRUE(contains(refusal(text), complaint)) << text;
  }
}

TEST_F(SchoolFile, WorkbooksAndMarkdownAreNamed) {
  out("mkdir xl; echo '<workbook/>' >xl/workbook.xml; bsdtar --format zip -cf school.xlsx xl");
  refuses("twosat schedule school.xlsx", "an Excel workbook (.xlsx), not CSV. Open the sheet");
  for (const auto& [text, complaint] :
       Cases{{"PK\3\4mimetypeapplication/vnd.oasis.opendocument.spreadsheet", "(.ods)"},
             {"\xD0\xCF\x11\xE0\xA1\xB1", "such as .xls"},
             {"| teacher | 7A |\n|---|--:|\n| Ada | 2 |\n",
              "s:2: error: this is a table in Markdown"},
             {"# Plan\r\n\r\nteacher | 7A\r\n--- | ---\r\n",
              "s:4: error: this is a table in Markdown"}})
    EXPECT_TRUE(contains(refusal(text), complaint)) << text;
}

TEST_F(SchoolFile, BadEntriesAreNamed) {
  const auto available = [](const std::string& entries) {
    return R"({"hours": [[1]], "available": )" + entries + '}';
  };
  for (const auto& [text, complaint] :
       Cases{{"{\"hours\": [[1],\n[-2\n]]}",
              "s:2: error: hours[1][0] (teacher 2, cohort 1): hours cannot be negative"},
             {R"({"hours": [[1.5]]})", "hours must be whole"},
             {R"({"hours": [["one"]]})", "should be a number"},
             {R"({"hours": [["1.5"]]})", "hours must be whole"},
             {R"({"days": ["1", "2"]})", "should be a word or a date"},
             {R"({"hours": [[[1]]]})", "should be a number"},
             {R"({"hours": [[1, 2], [1]]})",
              "hours[1] (teacher 2): has 1 number, but the first row has 2"},
             {available("[[\n\"Moon 1\"]]"),
              "s:2: error: available[0][0] (teacher 1): 'Moon 1' has an unknown day"},
             {available(R"([["T 1"]])"), "unknown day"},
             {available(R"(["Sat 1"], "days": 5)"), "the days are Mon, Tue, Wed, Thu, Fri"},
             {available(R"(["Mon 7"], "slots": 6)"), "slots from 1 to 6"},
             {available(R"(["Mon 33"])"), "slots from 1 to 32"},
             {available(R"(["Mon 9:00"])"), "slots from 1 to 32"},
             {available(R"(["Mon 1 - Tue 3"])"), "slots from 1 to 32"},
             {available(R"(["Mon 3-1"])"), "runs backwards"},
             {available(R"(["1-3"])"), "should be days with their slots"},
             {available(R"([""])"), "should be days with their slots"},
             {available("[[[1, 0], [1]]]"), "has 1 slot, but the first day has 2"},
             {available(R"([[[1, 0]]], "days": 5)"),
              "has 1 day of 2 slots, but the week has 5 days of 2 slots"},
             {available("[[[2]]]"), "should be 0 or 1"},
             {available(R"([[[1], "Mon"]])"), "does not fit"},
             {available(R"([{"Mon": [1]}])"), "does not fit"},
             {available(R"({"Ada": "Mon"})"), "'Ada' is not among"},
             {available("[]"), R"("available" lists 0 teachers, but "hours" has 1)"},
             {R"({"days": 15})", "limit of 14"},
             {R"({"days": ["Mon", "mon"]})", "comes twice"},
             {R"({"hours": [], "R": []})", "comes twice"},
             {R"({"hour": []})", "unknown key 'hour'"},
             {"{}", R"("hours" is missing)"},
             {R"({"hours": {}})", "should be a list"}}) {
    EXPECT_TRUE(contains(refusal(text), complaint)) << text;
  }
}

}  // namespace
}  // namespace twosat::test
