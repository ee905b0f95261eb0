// Finds the column of a sheet that holds the teachers' names.
#pragma once

#include "tools/schedule/sheet_table.h"

namespace twosat::schedule {

// Throws FileError if no column could.
void chooseTeachers(SheetTable& table);

}  // namespace twosat::schedule
