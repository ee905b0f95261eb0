// Grades a class into a folder that remembers: it stores the rules and the work, scores what has
// changed, and writes the feedback and the report.
//
//   Classroom classroom("grades", {{"kit", "kit"}});
//   classroom.admit(submissions, false);
//   classroom.publish(classroom.gradeWhatChanged({}, true, listener), {});
#pragma once

#include "tools/grade/classroom.h"  // Classroom
#include "tools/grade/ledger.h"     // isGradeFolder
#include "tools/grade/messages.h"   // what a run says
#include "tools/grade/record.h"     // Grade and its views
