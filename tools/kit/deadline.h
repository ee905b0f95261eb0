// Times as instructors type them. The readers throw std::invalid_argument.
#pragma once

#include <ctime>
#include <string>

namespace twosat::kit {

inline constexpr std::time_t kSecondsOfADay = 86'400;

// ISO 8601, as in 2026-12-14T23:59+03:00, or with the date as a spreadsheet rewrites it, as in
// 14.12.2026 23:59. Without a zone it is local time.
std::time_t parseDeadline(const std::string& text);
// "+03:00" or "Z", or empty for local time.
std::string zoneOf(const std::string& deadline);
// The same time, with its zone even if the text has none.
std::string withItsZone(const std::string& text);

// The days begun after the deadline.
int daysLate(std::time_t time, std::time_t deadline);

}  // namespace twosat::kit
