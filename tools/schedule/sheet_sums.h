// Rows that add up other rows, and hold no lessons of their own.
#pragma once

#include "tools/schedule/sheet_roles.h"

namespace twosat::schedule {

// Takes the rows called Total out of the table. Throws FileError if such a row is no sum, or if a
// row under another name seems to be one.
void removeTotals(SheetTable& table, const SheetRoles& roles);

}  // namespace twosat::schedule
