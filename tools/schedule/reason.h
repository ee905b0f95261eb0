// Why there is no timetable, with as few teachers and cohorts as can be found.
#pragma once

#include <functional>

#include "tools/schedule/plan.h"
#include "tools/schedule/task.h"

namespace twosat::schedule {

// It may say false where it cannot tell in time.
using ImpossibilityTest = std::function<bool(const Task&, Clock::time_point deadline)>;

// Narrows down the plan's conflict, and sets its reason.
void findReason(const School& school, const ImpossibilityTest& isImpossible,
                Clock::time_point deadline, Plan& plan);

}  // namespace twosat::schedule
