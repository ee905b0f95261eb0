#include "tools/platforms/other_platforms.h"

#include <set>

#include "support/course/pattern.h"

namespace twosat::platforms {

std::optional<std::string> unsupportedDownload(const std::vector<submission::Upload>& listing) {
  // The first group of each pattern is the part of a path that tells the students apart.
  static const std::vector<std::pair<const char*, support::Pattern>> platforms = {
      {"Brightspace", support::Pattern(R"((?:^|/)(\d+-\d+) - [^/]+ - [^/]*\d{4})")},
      {"Sakai", support::Pattern(R"((\([^/()]+\))/(?:timestamp\.txt|Submission attachment))")},
      {"ILIAS", support::Pattern(R"((?:^|/)(?:Submissions|Abgaben)/(?:[^/_]+_){3,}(\d+)/)")}};
  for (const auto& [platform, pattern] : platforms) {
    std::set<std::string> students;
    for (const submission::Upload& upload : listing) {
      if (const auto parts = pattern.search(upload.name); !parts.empty()) students.insert(parts[1]);
    }
    if (students.size() < 2) continue;
    return std::string("this looks like a class's download from ") + platform +
           ", which is not supported. Unpack it, make sure that each student's files are in a "
           "folder "
           "of their own, and give the grader those folders, as in class/*";
  }
  return std::nullopt;
}

}  // namespace twosat::platforms
