#pragma once

#include <ctime>
#include <string>

namespace twosat::submission {

// ISO 8601, as in 2026-12-14T23:59+03:00. Without a zone it is local time. Throws
// std::invalid_argument.
std::time_t parseDeadline(const std::string& text);
// The same time, with its zone even if the text has none.
std::string withItsZone(const std::string& text);

}  // namespace twosat::submission
