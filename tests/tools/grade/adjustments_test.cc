// The instructor's own decisions.
#include "tools/grade/adjustments.h"

#include <ctime>
#include <map>
#include <string>

#include "tests/tools/grade/term.h"

namespace twosat::test {
namespace {

class Adjusting : public Term {
 protected:
  // Ada earns 100, Bob 70 and Zoë 30, and Cy needs a person.
  void SetUp() override {
    useOneCase();
    handIn("class/ada", "123");
    handIn("class/bob", "12");
    handIn("class/Zoë", "1");
    write("class/cy/renamed.py", "");
    write("export.csv", "username,points\nada,\nbob,\ncy,\nZoë,\n");
  }

  std::string column(const std::string& file, const std::string& fields) const {
    return out("tail -n +2 out/" + file + " | cut -d, -f" + fields + " | LC_ALL=C sort | xargs");
  }

  // What reading the sheet gives to Ada, or the error.
  std::string readingOf(const std::string& sheet) const {
    write("out/adjustments.csv", sheet);
    std::map<std::string, std::time_t> times;
    grade::Adjustment found;
    try {
      const grade::People people({{"ada", ""}, {"Adam Smith_12", ""}, {"bob", ""}, {"cy", ""}}, {});
      for (const auto& [person, adjustment] :
           grade::Adjustments(path("out"), {}, times).of(people)) {
        if (person.submission == "ada") found = adjustment;
      }
    } catch (const FileError& error) {
      return std::to_string(error.diagnostic().line) + ": " + error.diagnostic().cause;
    }
    return kit::formatScore(found.score.value_or(-1)) + ' ' + kit::formatScore(found.penalty) +
           ' ' + std::to_string(found.deadline.value_or(0)) + ' ' + found.note;
  }

  static constexpr const char* kGrade =
      "twosat grade --cases cases --out out --no-debug --run 'sh {dir}/solver.sh' ";
  static constexpr const char* kExport = "twosat gradebook out export.csv --column points";
};

TEST_F(Adjusting, EachDecisionSurvivesARegradeAndReachesEveryFile) {
  out(kGrade + std::string("class/*"), 2);
  const std::string sheet =
      "\xEF\xBB\xBFSubmission;Score;Penalty;Deadline;Note\r\nada;;12,5;;\"A day late; <b>\"\r\n"
      "bob;80,5;10 %;;\r\n;;;;\r\ncy;55;;;Graded by hand\r\n";
  write("out/adjustments.csv", sheet);
  const std::string scores = "Zoë,30 ada,87.5 bob,72.45 cy,55\n";
  // Without grading, with one student graded again, and with all of them.
  for (const std::string& command :
       {std::string("true"), kGrade + std::string("class/bob"), kGrade + std::string("class/*")}) {
    out(command + " && " + kExport);
    EXPECT_EQ(column("gradebook.csv", "1,2"), scores);
    EXPECT_EQ(column("class.csv", "1,2"), scores);
    EXPECT_TRUE(contains(column("grades.csv", "1,2"), "bob,72.45"));
    EXPECT_EQ(out("awk -F, '{ print $NF }' out/class.csv | xargs"), "earned 30 100 70\n");
    for (const char* page : {"out/ada/feedback.html", "out/report-pages/ada.html"}) {
      EXPECT_TRUE(containsInOrder(read(page), "87.5 / 100",
                                  "The program earned 100. The instructor took off 12.5%."));
      EXPECT_TRUE(contains(read(page), "A day late; &lt;b&gt;"));
    }
    EXPECT_TRUE(containsInOrder(read("out/cy/feedback.html"), "55 / 100", "Graded by hand"));
    EXPECT_FALSE(contains(read("out/cy/feedback.html") + read("out/report.html"), "Not graded"));
  }
  EXPECT_TRUE(contains(out(kGrade + std::string("class/bob --timeout 3 2>&1")), "] bob: 72.45\n"));
  EXPECT_EQ(read("out/adjustments.csv"), sheet);
  out(std::string("rm out/adjustments.csv; ") + kExport);
  EXPECT_EQ(column("class.csv", "1,2"), "Zoë,30 ada,100 bob,70 cy,\n");
}

TEST_F(Adjusting, ASheetInACodePageAsksToBeSavedAsUtf8) {
  write("out/adjustments.csv", "submission,note\nada,Ye\xFEim\n");
  std::map<std::string, std::time_t> times;
  EXPECT_EQ(grade::Adjustments(path("out"), {}, times).warnings().at(0).line, 2U);
}

TEST_F(Adjusting, TheSheetIsReadAsSpreadsheetsSaveIt) {
  EXPECT_EQ(readingOf("submission\tnote\tscore\nADA\tJos\xE9\t93.25\n"), "93.25 0 0 José");
  EXPECT_EQ(readingOf("\nsubmission,score,penalty,\nada,\"0,5\",5%,\n"), "0.5 5 0 ");
  EXPECT_EQ(readingOf("submission\nada\n"), "-1 0 0 ");
  const std::string time = std::to_string(kit::parseDeadline("2026-12-17T09:05"));
  for (const std::string deadline : {"2026-12-17 09:05:00", "17.12.2026 09:05", "17/12/2026 9:05",
                                     "12/17/2026 9:05", "2026/12/17 9:05"})
    EXPECT_EQ(readingOf("submission,deadline\nada," + deadline), "-1 0 " + time + ' ') << deadline;
}

TEST_F(Adjusting, WhatCannotBeReadWithCertaintyIsAnError) {
  for (const auto& [sheet, error] :
       {std::pair("submission,score\nbob,1\nadam smit,5\n",
                  "3: no submission is named 'adam smit'; the nearest names are "
                  "'Adam Smith_12', 'ada' and"),
        {"submission,penalti\nada,5\n", "1: 'penalti' is not a column"},
        {"score,note\n5,x\n", "1: the column submission is missing"},
        {"submission,score,Score\n", "1: there are two columns"},
        {"submission,score\nada,93,5\n", "2: '5' is in a column without a heading"},
        {"submission,score\nada,935\n", "2: the score must be a number from 0 to 100"},
        {"submission,score\nada,#N/A\n", "2: the score must be"},
        {"submission,penalty\nada,-10\n", "2: the penalty must be"},
        {"submission,score\n,50\n", "2: this row names no submission"},
        {"submission,score\nada,5\nAda,6\n", "3: 'ada' is on line 2 too"},
        {"submission,deadline\nada,1/2/2027 9:05\n", "2: in the deadline '1/2/2027 9:05', either"},
        {"submission,deadline\nada,2026-12-17\n",
         "2: the deadline '2026-12-17' is not a date and"}})
    EXPECT_TRUE(readingOf(sheet).starts_with(error)) << readingOf(sheet);

  write("out/adjustments.csv", "submission,score\nadda,5\n");
  refuses(kGrade + std::string("class/*"), "adjustments.csv:2: error: no submission is named");
  EXPECT_EQ(out("ls -A out"), "adjustments.csv\n");
  refuses("mv out/adjustments.{csv,xlsx}; " + std::string(kGrade) + "class/*", "must be saved as");
}

TEST_F(Adjusting, AnEditedClassCsvIsNeitherIgnoredNorOverwritten) {
  const std::string grade = kGrade + std::string("class/{ada,bob}");
  out(grade + "; cp out/class.csv written");
  for (const auto& [edit, error] :
       {std::pair("s/^bob,70/bob,75/",
                  "class.csv:3: error: this file was edited: the column 'score'"),
        {"1s/$/,mine/; 2s/$/,seen/", "now has 'seen'"},
        {"1i Our grades", "nothing under the heading 'submission'"},
        {"$a eve,50", "a new row for 'eve'"},
        {"/^ada/d", "the row of 'ada' is gone"}}) {
    out(std::string("sed '") + edit + "' written | tee edited > out/class.csv");
    refuses(grade, error);
    refuses(kExport, "into adjustments.csv");
    EXPECT_EQ(read("out/class.csv"), read("edited"));
  }
  // This only saves the file in another way.
  out(R"((head -n 1 written; tail -n +2 written | sort -r) | sed 's/,/;/g; s/;70;/;70,00;/; s/$/\r/' > out/class.csv)");
  out(grade);
  refuses("sed -i 's/^bob,70/bob,75/' out/grades.csv; " + grade, "grades.csv:3: error:");
  out("rm out/*.csv; " + grade + "; cmp written out/class.csv");
}

TEST_F(Adjusting, AlsoInAFolderOfAnEarlierRelease) {
  write("export.csv", "username,points\nbroken,\ncrash,\ncut-off,\nkilled,\n");
  out("cp -r $ROOT/tests/released/third/grades out; sed -i 's/^crash,30/crash,50/' out/class.csv");
  refuses(kExport, "now has '50' in place of '30'");
  write("out/adjustments.csv", "submission,score\ncrash,50\nkilled,90\n");
  out("cp $ROOT/tests/released/third/grades/class.csv out");
  for (int time = 0; time < 2; ++time) {
    out(kExport);
    EXPECT_EQ(column("gradebook.csv", "1,2"), "broken,0 crash,50 cut-off,30 killed,90\n");
  }
}

TEST_F(Adjusting, ARegradeListsTheScoresThatWentDown) {
  const std::string grade = kGrade + std::string("class/{ada,bob,Zoë}");
  EXPECT_FALSE(contains(out(grade), "went down"));
  handIn("class/ada", "12");
  handIn("class/Zoë", "12");
  EXPECT_TRUE(out(grade).ends_with("These scores went down:\n  ada: from 100 to 70\n"));
  EXPECT_FALSE(contains(out(grade), "went down"));
}

}  // namespace
}  // namespace twosat::test
