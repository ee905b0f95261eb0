#include "tools/kit/deadline.h"

#include <date/date.h>

#include <algorithm>
#include <chrono>
#include <iomanip>
#include <sstream>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "base/strings.h"
#include "support/course/pattern.h"

namespace twosat::kit {
namespace {

// -1 for a time that the clocks skip.
std::time_t inTheLocalZone(std::time_t onTheClock) {
  std::tm time = {};
  const int hour = gmtime_r(&onTheClock, &time)->tm_hour;
  time.tm_isdst = -1;
  const std::time_t result = std::mktime(&time);
  return time.tm_hour == hour ? result : -1;
}

// A spreadsheet rewrites a time in the manner of its country.
std::string inIsoOrder(const std::string& text) {
  static const support::Pattern pattern(
      R"((\d{1,4})([./])(\d{1,2})\2(\d{1,4}),? (\d{1,2})(:\d\d.*))");
  const auto parts = pattern.match(text);
  if (parts.empty()) return text;
  std::string day = parts[1], month = parts[3], year = parts[4];
  if (day.size() == 4) {
    std::swap(day, year);
  } else if (year.size() != 4) {
    return text;
  } else if (parts[2] == "/" && std::stoi(day) <= 12 && std::stoi(day) != std::stoi(month)) {
    if (std::stoi(month) <= 12)
      throw std::invalid_argument("in the deadline " + quote(text) +
                                  ", either number may be the month; write it as 2026-12-14T23:59");
    std::swap(day, month);
  }
  const auto twoDigits = [](const std::string& number) {
    return number.size() < 2 ? '0' + number : number;
  };
  return year + '-' + twoDigits(month) + '-' + twoDigits(day) + ' ' + twoDigits(parts[5]) +
         parts[6];
}

}  // namespace

std::time_t parseDeadline(const std::string& text) {
  const std::string iso = inIsoOrder(text);
  for (const std::string clock : {"%FT%T", "%FT%R", "%F %T", "%F %R"}) {
    for (const std::string zone : {"", "Z", "%Ez", "%z"}) {
      std::istringstream in(iso);
      date::local_seconds time;
      std::chrono::minutes offset{};
      // Writing the time again refuses the year 26, and 23:5903 for 23:59+03.
      if (!(in >> date::parse(clock + zone, time, offset)) || in.peek() != EOF) continue;
      const std::string written = date::format(clock, time);
      if (!iso.starts_with(written) || isDigit(iso[written.size()]) ||
          abs(offset) > std::chrono::hours(14))
        continue;
      const std::time_t seconds = date::local_seconds(time - offset).time_since_epoch().count();
      if (const std::time_t deadline = zone.empty() ? inTheLocalZone(seconds) : seconds;
          deadline != -1)
        return deadline;
    }
  }
  throw std::invalid_argument("the deadline " + quote(text) +
                              " is not a date and time such as 2026-12-14T23:59+03:00");
}

std::string zoneOf(const std::string& deadline) {
  const std::size_t start = deadline.find_first_of("Z+-", std::string_view("2026-12-14").size());
  return start == std::string::npos ? "" : deadline.substr(start);
}

std::string withItsZone(const std::string& text) {
  const std::time_t deadline = parseDeadline(text);
  if (!zoneOf(text).empty()) return text;
  std::tm local = {};
  std::ostringstream zone;
  zone << std::put_time(localtime_r(&deadline, &local), "%z");
  return text + zone.str().insert(3, ":");
}

int daysLate(std::time_t time, std::time_t deadline) {
  constexpr std::time_t kMost = 1'000'000;  // A commit can have any date.
  if (time <= deadline) return 0;
  return static_cast<int>(std::min(kMost, (time - deadline - 1) / kSecondsOfADay + 1));
}

}  // namespace twosat::kit
