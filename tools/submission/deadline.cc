#include "tools/submission/deadline.h"

#include <date/date.h>

#include <chrono>
#include <iomanip>
#include <sstream>
#include <stdexcept>
#include <string_view>

#include "base/strings.h"

namespace twosat::submission {
namespace {

// -1 for a time that the clocks skip.
std::time_t inTheLocalZone(std::time_t onTheClock) {
  std::tm time = {};
  const int hour = gmtime_r(&onTheClock, &time)->tm_hour;
  time.tm_isdst = -1;
  const std::time_t result = std::mktime(&time);
  return time.tm_hour == hour ? result : -1;
}

}  // namespace

std::time_t parseDeadline(const std::string& text) {
  for (const std::string clock : {"%FT%T", "%FT%R", "%F %T", "%F %R"}) {
    for (const std::string zone : {"", "Z", "%Ez", "%z"}) {
      std::istringstream in(text);
      date::local_seconds time;
      std::chrono::minutes offset{};
      // Writing the time again refuses the year 26, and 23:5903 for 23:59+03.
      if (!(in >> date::parse(clock + zone, time, offset)) || in.peek() != EOF) continue;
      const std::string written = date::format(clock, time);
      if (!text.starts_with(written) || isDigit(text[written.size()]) ||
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

std::string withItsZone(const std::string& text) {
  const std::time_t deadline = parseDeadline(text);
  if (text.find_first_of("Z+-", std::string_view("2026-12-14").size()) != std::string::npos)
    return text;
  std::tm local = {};
  std::ostringstream zone;
  zone << std::put_time(localtime_r(&deadline, &local), "%z");
  return text + zone.str().insert(3, ":");
}

}  // namespace twosat::submission
