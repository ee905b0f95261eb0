// What the headings of schools' sheets mean, in the languages that we know.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace twosat::schedule {

enum class Topic {
  kUnknown,
  kTeacher,
  kName,  // of whom, it does not say
  kCohort,
  kLevel,     // such as a year, which may be all of a cohort's name or a part of it
  kStudents,  // who they are, or how many
  kHours,
  kAmount,  // a count or a duration, which need not be in hours
  kAvailable,
  kUnavailable,
  kTime,
  kIdentifier,
  kSubject,
  kDetail,  // a room, a note, an address: nothing that changes the timetable
};

// A heading has a topic only if all its words fit that topic. So "Staff ID" has one, and a cohort
// called "Code Club" has none.
Topic topicOf(const std::string& heading);
// Whether any one of its words is about the topic.
bool touchesOn(const std::string& heading, Topic topic);
// Whether it has a digit or a few capitals, as "7A", "Class B" and "IX" do.
bool looksLikeACohort(const std::string& heading);
// The same, but it starts with them, after any words such as "Class". So "Pay 2024" does not.
bool namesACohort(const std::string& heading);
// Such as "Period 3", "8:15" and "2026-09-01".
bool namesATime(const std::string& heading);
// The first day of a heading such as "Mon" or "Dienstag 3".
std::optional<int> dayNamedBy(const std::string& heading);

bool hasDigit(const std::string& text);
// Its words, as io::caseless writes them.
std::vector<std::string> wordsOf(const std::string& heading);
bool hasOneOf(const std::string& heading, std::initializer_list<std::string_view> words);

}  // namespace twosat::schedule
