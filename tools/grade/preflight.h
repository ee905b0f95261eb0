// What would be unsafe, or would fail the whole class, must stop a run before anyone is graded.
// Both functions throw std::runtime_error.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/grade/course.h"
#include "tools/grade/intake.h"

namespace twosat::grade {

// Sets the course's isolation, and may return a warning. Without `method`, it is the strongest
// sandbox that works.
std::optional<std::string> chooseIsolation(CourseSetUp& setUp,
                                           std::optional<sandbox::Method> method,
                                           const Store& store,
                                           const std::vector<Arrival>& arrivals);

// Tries the toolchain, and with `triesTheModel` the model solution too. The caller must have one
// thread.
void requireAFairCourse(const Course& course, const submission::BuildCache& cache,
                        bool triesTheModel);

}  // namespace twosat::grade
