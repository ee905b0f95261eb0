// Which rows of a gradebook each grade belongs to. A wrong match would give one student another's
// grade, so a grade gets no row unless the match is certain.
#pragma once

#include "tools/grade/grade.h"
#include "tools/platforms/gradebook_layout.h"

namespace twosat::platforms {

struct Matching {
  // For each grade, positions in GradebookLayout::students. A Moodle group has several.
  std::vector<std::vector<std::size_t>> rowsOfGrade;
  std::optional<std::size_t> groupColumn = {};
};

// The rows that have the student's id. Such a row may still be someone else's.
std::vector<std::size_t> rowsWithIdOf(const grade::Grade& grade, const GradebookLayout& layout);

Matching matchGrades(const std::vector<grade::Grade>& grades, const support::Sheet& sheet,
                     const GradebookLayout& layout);

}  // namespace twosat::platforms
