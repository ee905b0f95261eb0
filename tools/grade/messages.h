// What a run tells the instructor. Each text is whole lines, or is empty.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tools/grade/course.h"
#include "tools/grade/intake.h"
#include "tools/grade/summaries.h"

namespace twosat::grade {

std::string describeRules(const CourseSetUp& setUp, const Options& options);
std::string describeChanges(const Basis& before, const Basis& now);
std::string describeArrivals(const std::vector<Arrival>& arrivals);
// For an error, so without the last line feed.
std::string describeRefusal(const std::vector<Arrival>& replacements);
std::string describeResults(const ClassResults& results, const std::filesystem::path& folder);

// Whether one of those concerned has no score, or anyone has lost theirs in this run.
bool needsAPerson(const ClassResults& results);

}  // namespace twosat::grade
