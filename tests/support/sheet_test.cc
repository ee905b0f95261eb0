#include "support/course/sheet.h"

#include "tests/harness/shell.h"

namespace twosat::test {
namespace {

using Sheets = Shell;

TEST_F(Sheets, ChangeOnlyTheCellThatIsSetInAnyEncodingAndSeparator) {
  write("before", "a|\"b,;\"|c\r\n\"Zoë \"\"Z\"\"\n2nd line\"|\"\"| 5'9\" \n\nshort\r|");
  write("after", "a|\"b,;\"|c\r\n\"Zoë \"\"Z\"\"\n2nd line\"|\"7\"| 5'9\" \n\nshort||8\r|");
  for (const std::string separator : {",", ";", "\\t"}) {
    for (const char* encoding : {"UTF-8", "UTF-16", "UTF-16BE", "UTF-32", "WINDOWS-1252"}) {
      const std::string recode = "tr '|' '" + separator + "' | iconv -f UTF-8 -t " + encoding;
      support::Sheet sheet(out("<before " + recode), "f");
      ASSERT_EQ(sheet.rowCount(), 5U);
      EXPECT_EQ(sheet.cell(0, 1), "b,;");
      EXPECT_EQ(sheet.cell(1, 0), "Zoë \"Z\"\n2nd line");
      EXPECT_EQ(sheet.cell(1, 2), "5'9\"");
      EXPECT_EQ(sheet.lineOf(3), 5U);
      sheet.set(1, 1, "7");
      sheet.set(3, 2, "8");
      EXPECT_EQ(sheet.bytes(), out("<after " + recode)) << encoding << separator;
    }
  }
}

TEST_F(Sheets, FollowExcelsHintAndRefuseWhatIsNotCsv) {
  support::Sheet sheet("\xEF\xBB\xBFsep=,\r\na;b;c,d\r\n", "f");
  EXPECT_EQ(sheet.cell(0, 1), "d");
  sheet.set(0, 1, "9,5");
  EXPECT_EQ(sheet.bytes(), "\xEF\xBB\xBFsep=,\r\na;b;c,\"9,5\"\r\n");
  for (const char* bytes : {"", "PK\3\4 a workbook", "a,\"b\nc"})
    EXPECT_THROW(support::Sheet(bytes, "f"), FileError);
}

TEST_F(Sheets, KeepWhatFollowsAClosingQuote) {
  const support::Sheet sheet(R"("Ada" Lee,"1"5,"a""b" "c","",x)", "f");
  std::string cells;
  for (std::size_t column = 0; column < sheet.columnCount(0); ++column)
    cells += sheet.cell(0, column) + '|';
  EXPECT_EQ(cells, R"(Ada Lee|15|a"b "c"||x|)");
}

using SheetEncodings = Shell;

TEST_F(SheetEncodings, ACharacterOfTwoUnitsIsOneCharacter) {
  write("names.csv", "name,id\n𠮷田,1\n\"a, 😀\",2\n");
  for (const std::string encoding : {"UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "UTF-8"}) {
    const std::string bytes = out("iconv -f UTF-8 -t " + encoding + " names.csv");
    const support::Sheet sheet(bytes, "names.csv");
    EXPECT_EQ(sheet.cell(1, 0), "𠮷田") << encoding;
    EXPECT_EQ(sheet.cell(2, 0), "a, 😀") << encoding;
    EXPECT_EQ(sheet.bytes(), bytes) << encoding;
  }
}

}  // namespace
}  // namespace twosat::test
