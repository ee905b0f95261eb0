// When every teacher is free in at most two slots, timetabling is 2-SAT (Even, Itai and Shamir,
// 1976). Each owed hour is a variable: true puts it in its teacher's first slot, false in the last.
#pragma once

#include <ostream>

#include "tools/schedule/school.h"

namespace twosat::schedule {

// Writes that formula in the formula dialect, with names such as Ada_7A_Mon3. Throws
// std::invalid_argument unless the school has this form and at least one lesson.
void writeTwoSlotFormula(std::ostream& out, const School& school);

}  // namespace twosat::schedule
