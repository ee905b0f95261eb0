#include "tools/submission/labels.h"

#include <regex>

namespace twosat::submission {
namespace {

// std::regex recurses on each character, so it gets only text as short as a file's name.
bool matches(const std::string& text, std::smatch& parts, const std::regex& pattern) {
  return text.size() <= 1000 && std::regex_match(text, parts, pattern);
}

// From mod/assign/classes/downloader.php. Before version 4.1, a folder ends in an underscore too.
std::optional<PlatformLabel> readMoodle(const std::string& name) {
  static const std::regex pattern(R"((.*?)(?:_(\d+))?_assignsubmission_([a-z0-9]+)(?:_(.*))?)");
  std::smatch parts;
  if (!matches(name, parts, pattern)) return std::nullopt;
  return PlatformLabel{
      {kMoodle, parts[1], parts[2]},
      parts[3] == "file" ? PlatformLabel::Kind::kUpload : PlatformLabel::Kind::kText,
      parts[4]};
}

std::optional<PlatformLabel> readBlackboard(const std::string& name) {
  static const std::regex pattern(R"((.+?_.+?)_attempt_(\d{4}(?:-\d\d){5})(?:\.txt|_(.+)))");
  std::smatch parts;
  if (!matches(name, parts, pattern)) return std::nullopt;
  return PlatformLabel{
      {kBlackboard, "", parts[1]},
      parts[3].matched ? PlatformLabel::Kind::kUpload : PlatformLabel::Kind::kReceipt,
      parts[3],
      parts[2]};
}

// From lib/content_zipper.rb: the name, LATE, the student's id, the file's id and the file's name.
// Under anonymous grading there is no name.
std::optional<PlatformLabel> readCanvas(const std::string& name) {
  static const std::regex pattern(
      R"((?:(.*?)_)??(LATE_|late_)?(\d+|anon_[A-Za-z0-9]{5})_(?:\d+_(.+)|(?:text|link)\.html))");
  std::smatch parts;
  if (!matches(name, parts, pattern) || (!parts[1].matched && !parts[3].str().starts_with("anon")))
    return std::nullopt;
  return PlatformLabel{{kCanvas, parts[1], parts[3]},
                       parts[4].matched ? PlatformLabel::Kind::kUpload : PlatformLabel::Kind::kText,
                       parts[4],
                       "",
                       parts[2].matched};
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
  static const std::regex pattern(R"((.+)-\d+(\.[^.]+|))");
  std::smatch parts;
  return matches(name, parts, pattern) ? parts[1].str() + parts[2].str() : name;
}

std::optional<Student> readReceipt(const std::string& text) {
  static const std::regex pattern(R"([^:]*: *(.*) \(([^()]+)\) *)");
  const std::string line = text.substr(0, text.find_first_of("\r\n"));
  std::smatch parts;
  if (!matches(line, parts, pattern)) return std::nullopt;
  return Student{kBlackboard, parts[1], parts[2]};
}

}  // namespace twosat::submission
