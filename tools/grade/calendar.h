// Which deadline a student has, and how late their work is.
#pragma once

#include <ctime>
#include <optional>
#include <string>

#include "tools/grade/adjustment_sheet.h"
#include "tools/grade/options.h"
#include "tools/grade/store.h"

namespace twosat::grade {

class Calendar {
 public:
  Calendar(const Options& options, kit::Policy policy, KnownTimes& times);

  // Whether the time of work matters to this course.
  bool isInUse() const { return deadline_ || policy_.isAboutLateWork(); }
  // Nothing if the files are graded as they were handed in.
  std::optional<submission::CommitWindow> windowFor(const Work& work,
                                                    const Adjustment& adjustment) const;
  // For such work, from what its platform has said.
  Lateness latenessOf(const StudentRecord& record, const Adjustment& adjustment) const;

 private:
  kit::Policy policy_;
  std::optional<std::time_t> deadline_;
  bool isAnOption_;   // and not only the `due` of course.txt
  std::string zone_;  // the deadline's, in which a platform's times are read
};

}  // namespace twosat::grade
