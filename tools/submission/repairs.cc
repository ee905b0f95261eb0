#include "tools/submission/repairs.h"

#include <set>

#include "base/strings.h"

namespace twosat::submission {

void addRemarks(const Repairs& repairs, Project& project) {
  for (const auto& [used, other] : repairs.headers)
    project.doubts.push_back(printableLine(used) + " was used, but " + printableLine(other) +
                             " differs");
  constexpr std::size_t kMostIncludes = 5;
  std::set<std::string> told;
  for (const auto& [used, written] : repairs.includes) {
    if (told.insert(written).second && told.size() <= kMostIncludes)
      project.notes.push_back("For #include " + quote(written) + ", " + printableLine(used) +
                              " was used.");
  }
  if (!repairs.driver.certain)
    project.doubts.emplace_back("it has both interfaces, and was run through Part1 to Part3");
  if (!repairs.knowsMain) {
    project.notes.push_back(std::string("It was run with the grader's own Main.cc for ") +
                            (repairs.driver.interface == kit::Interface::kCourse
                                 ? "Part1, Part2 and Part3."
                                 : "the three stages that are given a stream."));
  }
  for (const auto& [name, isComparable] : repairs.replaced) {
    if (isComparable)
      project.notes.push_back("Your " + name +
                              " differs from the official one, which was used instead.");
    project.buildDoubts.push_back("it came with a " + name + " of its own");
  }
  if (repairs.lacksHeader) {
    project.notes.emplace_back("There is no SatSolver.h, so the kit's was used.");
    project.buildDoubts.emplace_back("SatSolver.h is missing");
  }
}

}  // namespace twosat::submission
