// School timetables: reads a school, and finds a timetable or the reason why there is none.
//
//   Plan result = plan(readSchool(text, "school.json"), 60);
//   if (result.timetable) writeGrid(std::cout, school, result);
#pragma once

#include "tools/schedule/plan.h"       // plan, and the writers of its result
#include "tools/schedule/school.h"     // School and readSchool
#include "tools/schedule/two_slots.h"  // the 2-SAT formula behind a simple school
