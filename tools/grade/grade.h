// Grades a class: scores each submission, stores the grades, and writes the feedback and the
// report.
//
//   Store store("grades");
//   ClassResults results = gradeClass(classroom, store, showProgress);
#pragma once

#include "tools/grade/adjustments.h"  // kAdjustmentsFile
#include "tools/grade/classroom.h"    // gradeClass
#include "tools/grade/record.h"       // Grade and its views
#include "tools/grade/store.h"        // the folder of grades
