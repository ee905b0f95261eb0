#include "tools/cli/posix/fill_gradebook.h"

#include <algorithm>
#include <iostream>

#include "base/text.h"
#include "support/files.h"

namespace twosat::cli {

bool fillAndSave(platforms::Gradebook& gradebook, const std::vector<grade::Grade>& grades,
                 const std::filesystem::path& out, support::Console& console) {
  const platforms::Gradebook::Filling filling = gradebook.fill(grades);
  support::writeFile(out / "gradebook.csv", gradebook.bytes());
  std::cout << filling.summary << std::flush;
  for (const std::string& name : filling.unplaced) {
    console.warn({{gradebook.name(), 0,
                   "the score of " + printableLine(name) +
                       " was not written, because no row is certain to be theirs alone"}});
  }
  return filling.unplaced.empty();
}

void saveMoodleZip(const std::vector<grade::Grade>& grades, const std::filesystem::path& out) {
  if (const std::string zip = platforms::toMoodleZip(grades); !zip.empty())
    support::writeFile(out / "moodle-feedback.zip", zip);
}

bool warnOfNewDeadlines(const std::vector<grade::Grade>& grades, const std::filesystem::path& out,
                        support::Console& console) {
  for (const grade::Grade& grade : grades) {
    if (grade.awaitsRegrade())
      console.warn({{out / grade::kAdjustmentsFile, 0,
                     "the deadline of " + grade.name +
                         " has changed, so they have no score until you grade them again"}});
  }
  return std::ranges::none_of(grades, &grade::Grade::awaitsRegrade);
}

}  // namespace twosat::cli
