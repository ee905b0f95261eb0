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

TEST_F(SheetLayout, ABlackboardColumnMustBeDisplayedAsAScore) {
  for (const std::string display : {"Percentage", "Letter", "Complete/Incomplete"}) {
    write("export", "Last,First,Username,P3 [Total Pts: 50 " + display + "] |11\nLi,Wei,wl,\n");
    try {
      ADD_FAILURE() << platforms::Gradebook(path("export"), "").name();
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

TEST_F(SheetLayout, ARowWhoseIdAndNameDisagreeIsPointedOutAndNotFilled) {
  const platforms::Gradebook::Filling filling = expectFilled(
      "Student,ID,P (1)\nPoints Possible,,10\n\"Li, Wei\",1,\n\"O'Neil, Zoë\",2,{|2}\n"
      "\"Leeds, Joanna\",3,\n\"Fox, Eve\",4,{|4}\n",
      {{submission::kCanvas, "teamred", "1"},
       {submission::kCanvas, "oneilzoë", "2"},
       {submission::kCanvas, "leeann", "3"},
       {submission::kCanvas, "", "4"}});
  EXPECT_TRUE(contains(filling.summary,
                       "yourself:\n  Li, Wei (1): teamred\n  Leeds, Joanna (3): leeann\n"));
  EXPECT_EQ(filling.unplaced.size(), 2U);
  expectFilled("Last,First,Username,P3 [Total Pts: 50 Score] |11\nLeeds,Joanna,al,\n",
               {{submission::kBlackboard, "Ann Lee", "al"}});
}

}  // namespace
}  // namespace twosat::test
