// Each sheet is typed after the form that Moodle 4.4 writes.
#include "base/strings.h"
#include "tests/tools/platforms/filling.h"
#include "tools/submission/same_name.h"

namespace twosat::test {
namespace {

using Matching = Filling;
using Names = std::vector<std::string>;
using submission::kCanvas;
using submission::kMoodle;

// A worksheet out of 100 in a language that we do not know. `columns` stand between the identifier
// and the grade.
std::string worksheet(const std::string& columns, const Names& rows) {
  std::string sheet =
      "Tunniste," + columns + ",Arvosana,Enintään,Muutettavissa,Palautettu,Arvioitu\n";
  for (const std::string& row : rows) {
    const bool handedIn = !mentions(row, "Ei");
    sheet += "Osallistuja/" + row + ",100.00,Kyllä," + (handedIn ? "1.12.2026 9.37" : "-") + ",-\n";
  }
  return sheet;
}

TEST_F(Matching, AGroupIsFoundByItsCleanedNameAndNeverByItsId) {
  const std::string sheet = worksheet(
      "Nimi,Tila,Ryhmä",
      {"1,Bo Lind,Kyllä,T_1,{|10}", "2,Ada Lind,Kyllä,R & D,{|20}", "3,Cy Young,Kyllä,T_1,{|10}",
       "4,Dee Dee,Kyllä,O'Hara: A/B,{|30}", "5,Eve Adams,Kyllä,Bo Lind,{|40}"});
  EXPECT_EQ(expectFilled(sheet, {{kMoodle, "T 1", "2"},
                                 {kMoodle, "R amp; D", "3"},
                                 {kMoodle, "OHara AB", "5"},
                                 {kMoodle, "Bo Lind", "1"}})
                .unplaced,
            Names());
}

TEST_F(Matching, GroupsThatCannotBeToldApartGetNothing) {
  const std::string sheet = worksheet(
      "Nimi,Tila,Ryhmä",
      {"1,A B,Kyllä,T_1,", "2,C D,Ei,T 1,", "3,E F,Kyllä,Twins,", "4,G H,Kyllä,Red,{|40}"});
  EXPECT_EQ(expectFilled(sheet, {{kMoodle, "T 1", "1"},
                                 {kMoodle, "Twins", "2"},
                                 {kMoodle, "Twins", "3"},
                                 {kMoodle, "Red", "9"}})
                .unplaced,
            (Names{"T 1", "Twins", "Twins"}));
  // This one folder could be the participant's or the group's.
  expectFilled(worksheet("Nimi,Tila,Ryhmä", {"1,Bo Lind,Ei,Red,", "2,C D,Kyllä,Bo Lind,"}),
               {{kMoodle, "Bo Lind", "1"}});
}

TEST_F(Matching, TheDefaultGroupIsFoundInAnotherLanguageIfOnlyOneIsLeft) {
  const std::vector<submission::Student> folders = {{kMoodle, "Red", "2"},
                                                    {kMoodle, "Default group", ""}};
  expectFilled(worksheet("Nimi,Tila,Ryhmä",
                         {"1,A B,Kyllä,Red,{|10}", "2,C D,Kyllä,Oletus,{|20}", "3,E F,Ei,Blue,"}),
               folders);
  expectFilled(worksheet("Nimi,Tila,Ryhmä",
                         {"1,A B,Kyllä,Red,{|10}", "2,C D,Kyllä,Oletus,", "3,E F,Kyllä,Blue,"}),
               folders);
}

TEST_F(Matching, AParticipantNeedsTheSameIdAndName) {
  const std::string sheet = worksheet(
      "Nimi,Tila,Arvioija", {"1,O'NeilZoë,Kyllä,Ada Lind,{|10}",
                             "2,Ada K. Lind,Kyllä,Ada Lind,{|20}", "3,Cy Young,Kyllä,Ada Lind,",
                             "4,Иван Орлов,Kyllä,Ada Lind,", "5,Eve Fox,Kyllä,Ada Lind,{|50}"});
  EXPECT_EQ(expectFilled(sheet, {{kMoodle, "Zoe\u0308 ONeil", "1"},
                                 {kMoodle, "Ada Lind", "2"},
                                 {kMoodle, "Cy Old", "3"},
                                 {kMoodle, "Анна Белова", "4"},
                                 {kMoodle, "Red-Eve Fox", "5"},
                                 {kCanvas, "cyyoung", "3"}})
                .unplaced,
            (Names{"Cy Old", "Анна Белова", "cyyoung"}));
}

TEST_F(Matching, NamesAgreeInWholeWordsOnly) {
  for (const char* same : {"Lee, Ann", "leeann", "ANN LEE", "Ann Marie Lee", "Ann_Lee"})
    EXPECT_TRUE(submission::isSameName("Ann Lee", same)) << same;
  for (const char* other : {"Joanna Leeds", "Anna Lee", "Ann Leeds", "Annlee Fox", "An Nlee",
                            "leedsjoanna", "Lee", "Ann Ann", ""})
    EXPECT_FALSE(submission::isSameName("Ann Lee", other)) << other;
  for (const auto& [file, sheet] : {std::pair("орловиван", "Орлов, Иван"),
                                    {"żakłukasz", "Żak, Łukasz"},
                                    {"παππάςνίκος", "Παππάς, Νίκος"},
                                    {"Mary-Jane Fox", "Mary Jane Fox"},
                                    {"山田太郎", "太郎 山田"},
                                    {"Teller", "teller"}})
    EXPECT_TRUE(submission::isSameName(file, sheet)) << file;
  expectFilled(worksheet("Nimi,Tila", {"1,Joanna Leeds,Kyllä,"}), {{kMoodle, "Ann Lee", "1"}});
}

TEST_F(Matching, AnonymousMarkingGoesByTheIdAlone) {
  expectFilled(worksheet("Tila", {"7,Kyllä,{|10}", "8,Ei,"}), {{kMoodle, "Osallistuja", "7"}});
  expectFilled(worksheet("Tila", {"7,Kyllä,{|20}", "8,Kyllä,{|10}"}),
               {{kMoodle, "Participant", "8"}, {kMoodle, "Participant", "7"}});
  expectFilled(worksheet("Tila,Ryhmä", {"7,Kyllä,Red,{|20}", "8,Kyllä,Blue,{|10}"}),
               {{kMoodle, "Blue", "7"}, {kMoodle, "Red", "8"}});
}

TEST_F(Matching, LateWorkAndDraftsAreShownInAnyLanguage) {
  const std::string sheet = worksheet(
      "Nimi,Posti,Tila,Määräaika",
      {"1,A B,a@x,Lähetetty,-,{|10}",
       "2,C D,c@x,Lähetetty - 3 päivää myöhässä,1.12.2026 9.00,{|20}", "3,E F,e@x,Luonnos,-,{|30}",
       "4,G H,g@x,Lähetetty,-,{|40}", "5,I J,i@x,Lähetetty,-,{|50}", "6,K L,k@x,Ei,-,"});
  EXPECT_TRUE(contains(
      expectFilled(sheet, {{kMoodle, "A B", "1"},
                           {kMoodle, "C D", "2"},
                           {kMoodle, "E F", "3"},
                           {kMoodle, "G H", "4"},
                           {kMoodle, "I J", "5"}})
          .summary,
      "'Tila' says:\n  Luonnos: 1 student\n    Osallistuja/3, E F\n  Lähetetty: 3 students\n"
      "  Lähetetty - 3 päivää myöhässä: 1 student\n    Osallistuja/2, C D\n"));
}

TEST_F(Matching, APlatformsNumberCountsInAnotherSheetOnlyWithTheName) {
  EXPECT_EQ(expectFilled("id,name,points\n12,Ada Lind,{|10}\n13,Cy Young,\n",
                         {{kMoodle, "Ada Lind", "12"}, {kMoodle, "Eve Fox", "13"}}, "points")
                .unplaced,
            Names{"Eve Fox"});
}

TEST_F(Matching, AnExcusedStudentStaysExcused) {
  const auto filling = expectFilled(
      "Student,ID,SIS Login ID,P (1)\nPoints Possible,,,\"1,000.00\"\nA,1,a,EX\nB,2,bob,{|200}\n",
      {{kCanvas, "a", "1"}, {"", "bob", ""}});
  EXPECT_TRUE(contains(filling.summary, "excused:\n  A (1)"));
  EXPECT_EQ(filling.unplaced, Names());
}

}  // namespace
}  // namespace twosat::test
