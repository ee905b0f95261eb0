// From each platform's download to its filled gradebook.
#include "tests/tools/platforms/filling.h"

namespace twosat::test {
namespace {

class Gradebooks : public Filling {
 protected:
  // `script` lays out the download in d/ from right/ (100 points) and wrong/ (70).
  std::string gradeDownload(const std::string& script, const std::string& options, int exitCode) {
    useOneCase();
    submit("right");
    submit("wrong", "component < vertex(-x)", "component > vertex(-x)");
    return out(
        R"(set -e; mkdir d; flat() { cp $1/SatSolver.cc "d/$2SatSolver$3.cc"; cp $1/SatSolver.h "d/$2SatSolver$4.h"; }; )" +
            script +
            "; (cd d; zip -qr ../download.zip .); twosat grade download.zip --cases cases --out "
            "out --no-debug --gradebook export " +
            options + " 2>&1",
        exitCode);
  }
};

TEST_F(Gradebooks, Moodle) {
  const std::string sheet =
      "\xEF\xBB\xBFIdentifier,\"Full name\",Status,Grade,\"Maximum grade\",\"Grade can be "
      "changed\",\"Online text\"\n"
      "\"Participant 12\",\"Zoë O'Neil\",Submitted,{|20},20.00,Yes,\"two\nlines, \"\"quoted\"\"\"\n"
      "\"Participant 123\",\"李 伟\",Submitted,{|14},20.00,Yes,\n"
      "\"Participant 1\",\"=Max <b>\",Submitted,{3.00|20},20.00,Yes,\n"
      "\"Participant 7\",\"Link Only\",Submitted,,20.00,Yes,\n"
      "\"Participant 8\",\"No Show\",\"No submission\",,20.00,Yes,\n";
  write("export", version(sheet, false));
  const std::string summary = gradeDownload(R"(cp -r right "d/Zoë O'Neil_12_assignsubmission_file_"
      mkdir "d/Zoë O'Neil_12_assignsubmission_onlinetext_"; touch "$_/onlinetext.html" 'd/Link Only_7_assignsubmission_onlinetext_onlinetext.html'
      flat wrong '李 伟_123_assignsubmission_file_'; zip -qr 'd/=Max <b>_1_assignsubmission_file_p3.zip' right
      touch 'd/Has Left_9_assignsubmission_file_report.pdf')",
                                            "", 2);
  EXPECT_EQ(read("out/gradebook.csv"), version(sheet, true));
  for (const char* part :
       {"export: warning: the score of Has Left_9 was not written",
        "no submission matches them:\n  Participant 8, No Show (8)\n", "3.00 is now 20",
        "need a person:\n  Link Only_7: Not graded: no solver was found"})
    EXPECT_TRUE(contains(summary, part));
  EXPECT_TRUE(contains(read("out/grades.csv"), ",'=Max <b>,1,100\n"));
}

TEST_F(Gradebooks, Canvas) {
  const std::string sheet =
      "Student;ID;SIS Login ID;Section;Quiz (7);Project 3 (501);Current Score\r\n;;;;;Manual "
      "Posting;\r\n"
      "    Points Possible;;;;10,00;25,00;(read only)\r\n"
      "\"O'Neil, Zo\xEB\";12;zo;A;9,00;{|25};90,00\r\n\"Li, Wei\";13;wl;A;;{|17,5};\r\n\"Li, "
      "Wei\";120;13;A;;{|25};\r\n";
  write("export", version(sheet, false));
  gradeDownload(
      "flat right oneilzoë_12_501_ -1 -3; flat wrong liwei_13_12_; zip -qr "
      "d/liwei_LATE_120_505_project3.zip right",
      "--column 'project 3'", 0);
  EXPECT_EQ(read("out/gradebook.csv"), version(sheet, true));

  const std::string again =
      "twosat grade download.zip --cases cases --out out --no-debug --gradebook ";
  refuses(
      again + "export --column ''",
      "export:1: error: choose the column to fill with --column: 'Quiz (7)', 'Project 3 (501)'");
  refuses(again + "export --column Project", "there is no column 'Project'");
  refuses(again + "export --column 'Current Score'",
          "export:3: error: the column 'Current Score' is not graded in points");
  refuses(again + "out/gradebook.csv --column Quiz", "would replace the input");
  refuses(again + "cases/input1.txt", "this is not Moodle's grading worksheet");
  refuses(again + "download.zip", "a zip archive or a workbook");
}

TEST_F(Gradebooks, Blackboard) {
  const std::string sheet =
      "\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Total [Total Pts: up to 150 Score] "
      "|10\"\t\"Project_3 [Total Pts: 150 Score] |11\"\n"
      "\"O'Neil\"\t\"Zoë\"\t\"Z_oneil\"\t\"\"\t\"{Needs "
      "Grading|150}\"\n\"Li\"\t\"Wei\"\t\"oneil\"\t\"\"\t\"{|105}\"\n";
  write("before", version(sheet, false));
  write("after", version(sheet, true));
  gradeDownload(R"(iconv -f UTF-8 -t UTF-16 before > export; day=attempt_2026-12-01
      flat wrong Project_3_z_oneil_$day-09-00-00_; flat right Project_3_z_oneil_$day-23-59-01_; flat wrong Project_3_oneil_$day-10-00-00_
      echo "Name: Zoë O'Neil" '(z_oneil)' > d/Project_3_z_oneil_$day-23-59-01.txt)",
                "", 0);
  out("iconv -f UTF-8 -t UTF-16 after | cmp - out/gradebook.csv");
  EXPECT_TRUE(contains(read("out/grades.csv"), ",Zoë O'Neil,z_oneil,100\n"));
}

TEST_F(Gradebooks, GitHubClassroom) {
  const std::string sheet = "name,github_username,points\nAda,Ada-L,{|100}\nAda,ada-k,{|70}\n";
  write("export", version(sheet, false));
  gradeDownload(
      "mkdir d/p3-submissions; cp -r right $_/p3-ada-l; cp -r wrong d/p3-submissions/p3-ada-k; for "
      "r in d/*/*; do mkdir $r/.git; done",
      "--column points", 0);
  EXPECT_EQ(read("out/gradebook.csv"), version(sheet, true));
}

// The folder has the default name, or one that was given with --dir.
TEST_F(Gradebooks, Classroom50) {
  const std::string sheet = "username,score,max_score\nAda-L,{1|10},10\nada-k,{2|7},10\nk,,\n";
  useOneCase();
  for (const std::string folder : {"cs-1-p3_submissions_2026_12_15_T_09_30_00", "mine"}) {
    submit(folder + "/cs-1-p3-ada-l");
    submit(folder + "/cs-1-p3-ada-k", "component < vertex(-x)", "component > vertex(-x)");
    write(folder + "/scores.csv", version(sheet, false));
    out("for r in " + folder + "/*/; do git init -q $r; echo {} > $r/results.json; done");
    for (const char* below : {"", "/*"}) {
      out("rm -rf out; d=" + folder + "; twosat grade $d" + below +
          " --cases cases --out out --no-debug --gradebook $d/scores.csv");
      EXPECT_EQ(read("out/gradebook.csv"), version(sheet, true)) << folder << below;
    }
  }
}

// The second group is of the older kind, whose repository is named after its founder.
TEST_F(Gradebooks, EachMemberOfAGroupGetsItsScoreIfTheSheetSaysWhoTheyAre) {
  const std::string link = "https://github.com/school/cs-p3-";
  const std::string sheet = "username,score,max_score,review_url\nada,{0|10},10," + link +
                            "group-1/commit/a\n" + "bob,{0|10},10," + link +
                            "group-1/commit/a\ncy,{0|7},10," + link +
                            "cy/compare/a...b\ndee,{0|7},10," + link + "cy/compare/a...b\n12,,,\n";
  useOneCase();
  submit("d/cs-p3-group-1");
  for (const std::string owner : {"cy", "group-12"})
    submit("d/cs-p3-" + owner, "component < vertex(-x)", "component > vertex(-x)");
  write("d/scores.csv", version(sheet, false));
  const std::string summary =
      out("for r in d/*/; do git init -q $r; done; twosat grade d --cases cases --out out "
          "--no-debug --gradebook d/scores.csv");
  EXPECT_EQ(read("out/gradebook.csv"), version(sheet, true));
  EXPECT_TRUE(contains(summary, "  cs-p3-group-1: ada and bob\n"));
  EXPECT_TRUE(contains(summary, "for each of its members:\n  cs-p3-group-12: 7 out of 10\n"));

  expectFilled(
      "Student,ID,Group,P (1)\nPoints Possible,,,10\n\"Li, Wei\",2,,\n\"Ng, "
      "Al\",55,Team_2,{|1}\n\"Fox, Eve\",56,Team_2,{|1}\n",
      {{submission::kCanvas, "team_2", "55"}});
}

TEST_F(Gradebooks, ARowIsFoundByItsAddress) {
  expectFilled("Name,Courriel,Points\nAda,Ada@example.org,{|10}\nBob,bob@example.org,\n",
               {{"", "ada@example.org", ""}, {"", "bob", ""}}, "Points");
  expectFilled(
      "Identifier,Full name,Email address,Grade,Maximum grade\nParticipant 1,Ada "
      "L,ada@example.org,{|2},20\n",
      {{"", "ADA@example.org", ""}});
}

TEST_F(Gradebooks, StoredGradesFillANewSheet) {
  write("one.csv", "username,points\nada,\n");
  out("cp -r $ROOT/tests/released/first/grades out; rm -r out/Cy*; "
      "twosat gradebook out one.csv --column points");
  EXPECT_EQ(read("out/gradebook.csv"), "username,points\nada,100\n");

  const support::ProcessResult result =
      run("cp -r $ROOT/tests/released/first/grades/Cy* out; twosat gradebook out one.csv --column "
          "points");
  EXPECT_EQ(result.exitCode, 2);
  EXPECT_TRUE(contains(result.err, "one.csv: warning: the score of Cy Young_7"));
  EXPECT_EQ(read("out/gradebook.csv"), "username,points\nada,100\n");
  refuses("twosat gradebook out out/gradebook.csv", "would replace the input");
  refuses("twosat gradebook nowhere one.csv", "nowhere: error: there is no such folder");
  refuses("mkdir empty; twosat gradebook empty one.csv --column points", "holds no scores");
}

}  // namespace
}  // namespace twosat::test
