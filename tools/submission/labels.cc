#include "tools/submission/labels.h"

#include <algorithm>
#include <cmath>

#include "support/course/pattern.h"

namespace twosat::submission {
namespace {

// From mod/assign/classes/downloader.php. Before version 4.1, a folder ends in an underscore too.
std::optional<PlatformLabel> readMoodle(const std::string& name) {
  static const support::Pattern pattern(
      R"((.*?)(?:_(\d+))?_assignsubmission_([a-z0-9]+)(?:_(.*))?)");
  const auto parts = pattern.match(name);
  if (parts.empty()) return std::nullopt;
  return PlatformLabel{
      {kMoodle, parts[1], parts[2]},
      parts[3] == "file" ? PlatformLabel::Kind::kUpload : PlatformLabel::Kind::kText,
      parts[4]};
}

std::optional<PlatformLabel> readBlackboard(const std::string& name) {
  static const support::Pattern pattern(R"((.+?_.+?)_attempt_(\d{4}(?:-\d\d){5})(?:\.txt|_(.+)))");
  const auto parts = pattern.match(name);
  if (parts.empty()) return std::nullopt;
  return PlatformLabel{
      {kBlackboard, "", parts[1]},
      parts[3].empty() ? PlatformLabel::Kind::kReceipt : PlatformLabel::Kind::kUpload,
      parts[3],
      parts[2]};
}

// From lib/content_zipper.rb: the name, LATE, the student's id, the file's id and the file's name.
// Under anonymous grading there is no name.
std::optional<PlatformLabel> readCanvas(const std::string& name) {
  static const support::Pattern pattern(
      R"((?:(.*?)_)??(LATE_|late_)?(\d+|anon_[A-Za-z0-9]{5})_(?:(\d{1,30})_(.+)|(?:text|link)\.html))");
  const auto parts = pattern.match(name);
  if (parts.empty() || (parts[1].empty() && name[0] != '_' && !parts[3].starts_with("anon")))
    return std::nullopt;
  return PlatformLabel{{kCanvas, parts[1], parts[3]},
                       parts[5].empty() ? PlatformLabel::Kind::kText : PlatformLabel::Kind::kUpload,
                       parts[5],
                       "",
                       !parts[2].empty(),
                       parts[4]};
}

// The other reading, in which the first number belongs to the name. Canvas lets only its last word
// be a number.
std::optional<PlatformLabel> asAGroupsLabel(const PlatformLabel& label) {
  if (label.student.platform != kCanvas || label.late || label.student.name.empty())
    return std::nullopt;
  std::optional<PlatformLabel> group = readCanvas("group_" + label.fileId + '_' + label.rest);
  if (!group || group->student.name != "group") return std::nullopt;
  group->student.name = label.student.name + '_' + label.student.id;
  return group;
}

}  // namespace

std::optional<PlatformLabel> readLabel(const std::string& name, std::optional<double> usualFileId) {
  if (name.find('_') == std::string::npos) return std::nullopt;
  for (const auto read : {readMoodle, readBlackboard}) {
    if (std::optional<PlatformLabel> label = read(name)) return label;
  }
  std::optional<PlatformLabel> label = readCanvas(name);
  std::optional<PlatformLabel> group = label ? asAGroupsLabel(*label) : std::nullopt;
  if (!group) return label;
  if (group->kind == PlatformLabel::Kind::kText) return group;
  if (!usualFileId) return label->student.id.size() <= 2 ? group : label;
  const auto distanceOf = [&](const std::string& id) {
    return std::abs(std::stod(id) - *usualFileId);
  };
  return distanceOf(group->fileId) < distanceOf(label->fileId) ? group : label;
}

std::optional<double> usualFileIdAmong(const std::vector<std::string>& names) {
  std::vector<double> ids;
  for (const std::string& name : names) {
    const std::optional<PlatformLabel> label = readCanvas(name);
    if (label && !label->fileId.empty() && !asAGroupsLabel(*label))
      ids.push_back(std::stod(label->fileId));
  }
  if (ids.empty()) return std::nullopt;
  std::ranges::sort(ids);
  return ids[ids.size() / 2];
}

std::optional<Student> readReceipt(const std::string& text) {
  static const support::Pattern pattern(R"([^:]*: *(.*) \(([^()]+)\) *)");
  const std::string line = text.substr(0, text.find_first_of("\r\n"));
  const auto parts = pattern.match(line);
  if (parts.empty()) return std::nullopt;
  return Student{kBlackboard, parts[1], parts[2]};
}

}  // namespace twosat::submission
