// The report's page for one student, on which a marker reads the code.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "support/template.h"
#include "tools/grade/record.h"

namespace twosat::grade {

// Within the grade folder.
std::string pathOfStudentPage(const Grade& grade);
// The student's `name`, and their `page` as a link from the report or from another such page.
support::Values linkTo(const Grade& grade, bool isFromTheReport = true);

std::string toStudentPage(const std::vector<Grade>& grades, std::size_t student,
                          const std::string& heading);

}  // namespace twosat::grade
