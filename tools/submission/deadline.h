// Takes a git clone back to its last commit by a deadline.
#pragma once

#include <ctime>

#include "tools/submission/handed_in.h"

namespace twosat::submission {

// ISO 8601, as in 2026-12-14T23:59+03:00. Without a zone it is local time. Throws
// std::invalid_argument.
std::time_t parseDeadline(const std::string& text);

// The files of that commit, kept in `scratch`, and a note that names it. The clone is only read.
// Throws NeedsReview if there is no clone, or no commit in time.
Submission asOfDeadline(Submission submission, std::time_t deadline,
                        const std::filesystem::path& scratch);

}  // namespace twosat::submission
