#include "tools/submission/deadline.h"

#include <iomanip>
#include <sstream>
#include <stdexcept>
#include <string_view>

#include "base/strings.h"
#include "support/course/pattern.h"

namespace twosat::submission {

std::time_t parseDeadline(const std::string& text) {
  static const support::Pattern pattern(
      R"((\d{4})-(\d\d)-(\d\d)[T ](\d\d):([0-5]\d)(?::([0-5]\d))?(Z|([+-])([01]\d)(?::?([0-5]\d))?)?)");
  const auto parts = pattern.match(text);
  const auto number = [&](std::size_t part) {
    return parts[part].empty() ? 0 : std::stoi(parts[part]);
  };
  if (!parts.empty()) {
    std::tm time = {};
    time.tm_year = number(1) - 1900;
    time.tm_mon = number(2) - 1;
    time.tm_mday = number(3);
    time.tm_hour = number(4);
    time.tm_min = number(5);
    time.tm_sec = number(6);
    time.tm_isdst = -1;
    const int offset = (parts[8] == "-" ? -60 : 60) * (60 * number(9) + number(10));
    const std::time_t deadline = parts[7].empty() ? std::mktime(&time) : timegm(&time) - offset;
    // Both functions turn a time that does not exist, such as 30 February, into another.
    if (time.tm_mon == number(2) - 1 && time.tm_mday == number(3) && time.tm_hour == number(4))
      return deadline;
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
