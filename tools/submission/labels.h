// What the learning platforms put in front of a file's or folder's name.
#pragma once

#include <optional>
#include <vector>

#include "tools/submission/student.h"

namespace twosat::submission {

struct PlatformLabel {
  enum class Kind { kUpload, kText, kReceipt };

  // Blackboard's id is still "TITLE_username" here: either part may hold underscores.
  Student student;
  Kind kind = Kind::kUpload;
  std::string rest = {};     // the name that the student gave it; empty for Moodle's folder
  std::string attempt = {};  // Blackboard's date and time
  bool late = false;
  std::string fileId = {};  // Canvas's
};

// Canvas's form is so plain that other names fit it too: the caller must look for more evidence.
// In team_2_55_901_a.cc, the 2 may end a group's name or be a student's id. `usualFileId` settles
// that, because the files of one assignment have ids that are close together.
std::optional<PlatformLabel> readLabel(const std::string& name,
                                       std::optional<double> usualFileId = {});

// From those names of a download that can be read in only one way.
std::optional<double> usualFileIdAmong(const std::vector<std::string>& names);

// The name and username from a Blackboard receipt's first line, "Name: Ada Lovelace (ada)".
std::optional<Student> readReceipt(const std::string& text);

}  // namespace twosat::submission
