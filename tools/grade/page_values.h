// What the templates in tools/grade/pages show of one grade.
#pragma once

#include "support/template.h"
#include "tools/grade/record.h"

namespace twosat::grade {

enum class Audience { kStudent, kInstructor };

// Lost points come as a few faults, the costliest first, and each with one example. A student sees
// nothing of a hidden case, not even its name.
support::Values valuesOf(const Grade& grade, Audience reader);

}  // namespace twosat::grade
