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

}  // namespace
}  // namespace twosat::test
