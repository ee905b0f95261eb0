// The report's table, with a row for each student.
#pragma once

#include <vector>

#include "support/template.h"
#include "tools/grade/record.h"

namespace twosat::grade {

// Its `columns` and `rows`. A column that is empty for everyone is left out.
support::Values tableOf(const std::vector<Grade>& grades);

}  // namespace twosat::grade
