// The rows and columns of a sheet that hold numbers, but no lessons: sums, numbering and limits.
//
// One is left out if both its heading and its numbers suggest that. If only one of them does, it
// stays, with a warning: a cohort may have any name, and its hours may happen to be a sum.
#pragma once

#include "tools/schedule/sheet_table.h"

namespace twosat::schedule {

// Of a grid's columns, only these may be left out. Throws FileError for columns that are days.
void leaveOutWhatIsNoLesson(SheetTable& table, const SheetTable::Indices& columns);

bool suggestsASum(const std::string& heading);
// Whether it can mean nothing else.
bool isOnlyASum(const std::string& heading);

}  // namespace twosat::schedule
