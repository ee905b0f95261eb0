#pragma once

#include <gtest/gtest.h>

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

using Cases = std::vector<std::pair<std::string, std::string>>;

// "A 7A 1, B 7A 2", or the error.
inline std::string duties(const std::string& text, const std::string& columns = "",
                          bool relaxed = false) try {
  const schedule::School school =
      schedule::readSchool(text, "s", {schedule::parseColumns(columns), relaxed});
  std::string all;
  for (const schedule::Duty& duty : school.duties) {
    all.append(all.empty() ? "" : ", ").append(school.teachers[duty.teacher]).append(" ");
    all.append(school.cohorts[duty.cohort]).append(" ").append(std::to_string(duty.hours));
  }
  return all + (school.warnings.empty() ? "" : " !");
} catch (const FileError& error) {
  return error.what();
}

inline std::string refusal(const std::string& text) {
  const std::string outcome = duties(text);
  return outcome.starts_with("s:") ? outcome : "it was read";
}

inline void expectDuties(const Cases& cases) {
  for (const auto& [text, expected] : cases) EXPECT_EQ(duties(text), expected) << text;
}

}  // namespace twosat::test
