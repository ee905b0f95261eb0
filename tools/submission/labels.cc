#include "tools/submission/labels.h"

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
      R"((?:(.*?)_)??(LATE_|late_)?(\d+|anon_[A-Za-z0-9]{5})_(?:\d+_(.+)|(?:text|link)\.html))");
  const auto parts = pattern.match(name);
  if (parts.empty() || (parts[1].empty() && name[0] != '_' && !parts[3].starts_with("anon")))
    return std::nullopt;
  return PlatformLabel{{kCanvas, parts[1], parts[3]},
                       parts[4].empty() ? PlatformLabel::Kind::kText : PlatformLabel::Kind::kUpload,
                       parts[4],
                       "",
                       !parts[2].empty()};
}

}  // namespace

std::optional<PlatformLabel> readLabel(const std::string& name) {
  if (name.find('_') == std::string::npos) return std::nullopt;
  for (const auto read : {readMoodle, readBlackboard, readCanvas}) {
    if (std::optional<PlatformLabel> label = read(name)) return label;
  }
  return std::nullopt;
}

std::string withoutResubmission(const std::string& name) {
  static const support::Pattern pattern(R"((.+)-\d+(\.[^.]+|))");
  const auto parts = pattern.match(name);
  return parts.empty() ? name : parts[1] + parts[2];
}

std::optional<Student> readReceipt(const std::string& text) {
  static const support::Pattern pattern(R"([^:]*: *(.*) \(([^()]+)\) *)");
  const std::string line = text.substr(0, text.find_first_of("\r\n"));
  const auto parts = pattern.match(line);
  if (parts.empty()) return std::nullopt;
  return Student{kBlackboard, parts[1], parts[2]};
}

}  // namespace twosat::submission
