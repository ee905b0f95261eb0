// A sheet with a row for each duty:
//
//   teacher,subject,class,hours
//   Ada,Maths,7A,3
#pragma once

#include "tools/schedule/sheet_table.h"

namespace twosat::schedule {

// Returns false, and changes nothing, if the sheet has another form. Throws FileError.
bool readDuties(SheetTable& table, Draft& draft);

}  // namespace twosat::schedule
