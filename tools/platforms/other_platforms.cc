#include "tools/platforms/other_platforms.h"

#include <regex>
#include <set>

namespace twosat::platforms {

std::optional<std::string> unsupportedDownload(const std::vector<submission::Upload>& listing) {
  // The first group of each pattern is the part of a path that tells the students apart.
  static const std::vector<std::pair<const char*, std::regex>> platforms = {
      {"Brightspace", std::regex(R"((?:^|/)(\d+-\d+) - [^/]+ - [^/]*\d{4})")},
      {"Sakai", std::regex(R"((\([^/()]+\))/(?:timestamp\.txt|Submission attachment))")},
      {"ILIAS", std::regex(R"((?:^|/)(?:Submissions|Abgaben)/(?:[^/_]+_){3,}(\d+)/)")}};
  constexpr std::size_t kLongestPath = 1000;  // std::regex recurses on each character.
  for (const auto& [platform, pattern] : platforms) {
    std::set<std::string> students;
    for (const submission::Upload& upload : listing) {
      const std::string& path = upload.name.native();
      if (std::smatch parts; path.size() <= kLongestPath && std::regex_search(path, parts, pattern))
        students.insert(parts[1]);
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
