// Each sheet is typed after its platform's documentation.
#include "tests/tools/platforms/filling.h"

namespace twosat::test {
namespace {

using SheetLayout = Filling;

TEST_F(SheetLayout, GitHubClassroomStatesTheMaximumInEachRow) {
  expectFilled(
      "assignment_name,github_username,points_awarded,points_available\n"
      "p3,ada,{0|1},10\np3,bob,{0|5},25\np3,cy,{0|30},0\n",
      {{submission::kGitHub, "ada", "ada"},
       {submission::kGitHub, "bob", "bob"},
       {submission::kGitHub, "cy", "cy"}});
}

TEST_F(SheetLayout, Classroom50HasARowForEachTimeThatAStudentSubmitted) {
  const platforms::Gradebook::Filling filling = expectFilled(
      "username,first_name,last_name,email,section,score,max_score,datetime,submission_tag,"
      "submitted_by,review_url,late,override\n"
      "Ada-L,Ada,Lind,,,{7|5},50,2026-12-02T10:00:00Z,submit/b,Ada-L,,false,\n"
      "Ada-L,Ada,Lind,,,{3|5},50,2026-12-01T10:00:00Z,submit/a,Ada-L,,false,\n"
      "bob,,,,,{|10},,,,,,,\n"
      "cy,,,,,44,50,2026-12-01T10:00:00Z,submit/c,cy,,false,true\n"
      "dee,,,,,,,,,,,,\n",
      {{submission::kGitHub, "ada-l", "ada-l"},
       {"", "bob", ""},
       {submission::kGitHub, "cy", "cy"}});
  EXPECT_TRUE(filling.unplaced.empty());
  EXPECT_TRUE(contains(filling.summary, "overridden or excused:\n  cy\n"));
}

// Each marker's column holds a mark, a name or nothing.
TEST_F(SheetLayout, InMoodle5TheGradeComesAfterTheMarkersInAnyLanguage) {
  const std::vector<submission::Student> students = {{submission::kMoodle, "Wei Li", "7"}};
  const std::string rest = ",50.00,In marking,Yes,1.12.2026 9.37,42,-,10,good,\n";
  for (const std::string headings :
       {"Identifier,Full name,Status,Marker 1,Marker 2,Grade,Maximum grade,State,Can be changed,"
        "Modified,Online text,Graded,Comments,Marker 1 comment,Marker 2 comment\n",
        "ID,Name,Stand,Bewerter 1,Bewerter 2,Bewertung,Bestwertung,Ablauf,Änderbar,Abgabe,Text,"
        "Bewertet,Kommentar,Kommentar 1,Kommentar 2\n"}) {
    const std::string start = headings + "Participant 7,Wei Li,Submitted,";
    for (const char* marks : {",,{|5}", "30.00,,{|5}", "30.00,20.00,{|5}", "30.00,30.00,{30.00|5}",
                              "Ada Lind,Bo Lind,{|5}"}) {
      EXPECT_TRUE(contains(expectFilled(std::string(start).append(marks) + rest, students).summary,
                           "Submitted: 1 student"));
    }
    expectFilled(std::string(start).append("{|5},20.00,") + rest, students,
                 headings.starts_with("ID") ? "Bewerter 1" : "Marker 1");
  }
}

TEST_F(SheetLayout, ABlackboardColumnMustBeDisplayedAsAScore) {
  for (const std::string display : {"Percentage", "Letter", "Complete/Incomplete"}) {
    write("export", "Last,First,Username,P3 [Total Pts: 50 " + display + "] |11\nLi,Wei,wl,\n");
    try {
      ADD_FAILURE() << platforms::Gradebook({read("export"), "export"}, "").name();
    } catch (const FileError& error) {
      EXPECT_TRUE(
          contains(error.what(), "displayed as '" + display + "'; set its Primary Display"));
    }
  }
  EXPECT_TRUE(contains(
      expectFilled("Apellido,Nombre,Usuario,P3 [Puntos: 50 Puntuación] |11\nLi,Wei,wl,{|5}\n",
                   {{submission::kBlackboard, "", "wl"}})
          .summary,
      "only if Blackboard displays the column as points"));
}

TEST_F(SheetLayout, TheOnlyColumnMustBeNamedIfItHoldsGrades) {
  for (const std::string sheet :
       {"Student,ID,Quiz 1 (7)\nPoints Possible,,50\nLi,wl,{48.00|5}\n",
        "Last,First,Username,Quiz 1 [Total Pts: 50 Score] |11\nLi,Wei,wl,{48|5}\n"}) {
    expectFilled(sheet, {{"", "wl", ""}}, "Quiz 1");
    try {
      ADD_FAILURE() << platforms::Gradebook({read("export"), "export"}, "").name();
    } catch (const FileError& error) {
      EXPECT_TRUE(contains(error.what(), "give --column 'Quiz 1'"));
    }
  }
}

TEST_F(SheetLayout, ARowWhoseIdAndNameDisagreeIsPointedOutAndNotFilled) {
  const platforms::Gradebook::Filling filling = expectFilled(
      "Student,ID,P (1)\nPoints Possible,,10\n\"Li, Wei\",1,\n\"O'Neil, Zoë\",2,{|2}\n"
      "\"Leeds, Joanna\",3,\n\"Fox, Eve\",4,{|4}\n",
      {{submission::kCanvas, "teamred", "1"},
       {submission::kCanvas, "oneilzoë", "2"},
       {submission::kCanvas, "leeann", "3"},
       {submission::kCanvas, "", "4"}});
  EXPECT_TRUE(contains(filling.summary,
                       "for each of its members:\n  teamred: 1 out of 10. It has the id of Li, Wei "
                       "(1), but another name\n  leeann: 3 out of 10."));
  EXPECT_EQ(filling.unplaced.size(), 2U);
  expectFilled("Last,First,Username,P3 [Total Pts: 50 Score] |11\nLeeds,Joanna,al,\n",
               {{submission::kBlackboard, "Ann Lee", "al"}});
}

}  // namespace
}  // namespace twosat::test
