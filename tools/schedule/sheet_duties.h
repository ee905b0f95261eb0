// A sheet with a row for each duty:
//
//   teacher,subject,class,hours
//   Ada,Maths,7A,3
#pragma once

#include "tools/schedule/sheet_table.h"

namespace twosat::schedule {

// The columns must have their roles. Throws FileError.
void readDuties(const SheetTable& table, Draft& draft);

}  // namespace twosat::schedule
