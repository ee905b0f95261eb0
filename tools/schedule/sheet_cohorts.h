// In a grid, any column of numbers is read as a cohort. This says where that is only a guess.
#pragma once

#include "tools/schedule/sheet_table.h"

namespace twosat::schedule {

// The user has given no role to these columns.
void doubtCohorts(SheetTable& table, SheetTable::Indices columns);

}  // namespace twosat::schedule
