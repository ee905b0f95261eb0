// Fills one column of a platform's exported gradebook, and leaves every other byte as it was.
#pragma once

#include "tools/grade/grade.h"
#include "tools/grade/gradebook/layout.h"

namespace twosat::grade {

class Gradebook {
 public:
  // Throws FileError, so that a wrong file or column shows before the grading rather than after.
  Gradebook(const std::string& path, const std::string& column);

  // Scores are scaled to the column's maximum. Returns what was done and who was left out, for the
  // instructor.
  std::string fill(const std::vector<Grade>& grades);

  std::string bytes() const { return sheet_.bytes(); }

 private:
  std::vector<const GradebookLayout::Row*> rowsOf(const Grade& grade) const;

  support::Sheet sheet_;
  GradebookLayout layout_;
};

}  // namespace twosat::grade
