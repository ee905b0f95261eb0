#pragma once

#include <sstream>

#include "tools/schedule/school.h"

namespace twosat::test {

// "5 days of 10 slots; Ada: Mon 1-2, 3 to 7A", and any warnings.
inline std::string reading(const std::string& text) {
  const schedule::School school = schedule::readSchool(text, "s");
  std::ostringstream all;
  all << school.week.shape();
  for (std::size_t teacher = 0; teacher < school.teachers.size(); ++teacher) {
    all << "; " << school.teachers[teacher] << ": "
        << school.week.describe(school.free.at(teacher));
    for (const schedule::Duty& duty : school.duties) {
      if (duty.teacher == teacher)
        all << ", " << duty.hours << " to " << school.cohorts[duty.cohort];
    }
  }
  for (const Diagnostic& warning : school.warnings) all << '\n' << warning.asWarning();
  return all.str();
}

inline std::string refusal(const std::string& text) {
  try {
    return "it was read as " + reading(text);
  } catch (const FileError& error) {
    return error.what();
  }
}

using Cases = std::vector<std::pair<std::string, std::string>>;

}  // namespace twosat::test
