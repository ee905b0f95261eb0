// Gives each column of a sheet its role. A role is certain if the user gave it, or if the heading
// says it. Any other is a guess, and gets a warning.
#pragma once

#include "tools/schedule/sheet_table.h"

namespace twosat::schedule {

// Afterwards one column has the teachers. If one has the hours, then one has the cohorts, and the
// sheet has a row for each duty. Otherwise it is a grid, with a column for each cohort. Throws
// FileError.
void chooseRoles(SheetTable& table, const std::vector<ColumnUse>& given);

}  // namespace twosat::schedule
