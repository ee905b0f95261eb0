// Fills one column of a platform's exported gradebook, and leaves every other byte as it was.
#pragma once

#include "tools/grade/grade.h"
#include "tools/platforms/gradebook_layout.h"

namespace twosat::platforms {

class Gradebook {
 public:
  // Throws FileError, so that a wrong file or column shows before the grading rather than after.
  Gradebook(support::Sheet sheet, const std::string& column);

  struct Filling {
    std::string summary;                // what was done, for the instructor
    std::vector<std::string> unplaced;  // the submissions whose score is in no row
  };

  // Each student once, with the one of these submissions that is certain to be theirs.
  std::vector<grade::Enrolment> enrolments(const std::vector<grade::Grade>& submissions) const;

  // Scores are scaled to the column's maximum.
  Filling fill(const std::vector<grade::Grade>& grades);

  const std::string& name() const { return sheet_.name(); }
  // The column's heading, if a later export may need it to be named: one that has our grades in it
  // looks like another assignment's.
  std::optional<std::string> columnToKeep() const;
  std::string bytes() const { return sheet_.bytes(); }

 private:
  std::string whatToEnter(const grade::Grade& grade, bool hasAGroupsId) const;

  support::Sheet sheet_;
  GradebookLayout layout_;
};

}  // namespace twosat::platforms
