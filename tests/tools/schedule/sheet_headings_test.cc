#include "tools/schedule/sheet_headings.h"

#include <gtest/gtest.h>

#include <map>

namespace twosat::test {
namespace {

TEST(SheetHeadings, AHeadingHasATopicOnlyIfAllItsWordsFit) {
  using enum schedule::Topic;
  const std::map<schedule::Topic, std::vector<std::string>> headings = {
      {kTeacher, {"Teacher Name", "faculty", "Subject teacher", "LEHRER", "Учитель", "教师"}},
      {kCohort, {"Group name", "Klasse", "class_id", "Класс"}},
      {kStudents,
       {"No. of students", "Class size", "Students Sets", "\u00c9l\u00e8ves",
        "E\u0301le\u0300ves"}},
      {kHours, {"Periods per week", "No. of hours", "Heures par semaine", "weeklyHours"}},
      {kAvailable, {"Available days", "Days available"}},
      {kUnavailable, {"Not available", "Days off"}},
      {kIdentifier, {"Staff ID", "S. No.", "#"}},
      {kDetail, {"Teacher e-mail", "Room no."}},
      {kUnknown, {"Code Club", "Room 5", "Class A", "Max hours", "Std", "7A", ""}}};
  for (const auto& [topic, examples] : headings) {
    for (const std::string& heading : examples)
      EXPECT_EQ(schedule::topicOf(heading), topic) << heading;
  }
}

}  // namespace
}  // namespace twosat::test
