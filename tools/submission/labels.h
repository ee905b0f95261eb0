// What the learning platforms put in front of a file's or folder's name.
#pragma once

#include <optional>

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
};

// Canvas's form is so plain that other names fit it too: the caller must look for more evidence.
std::optional<PlatformLabel> readLabel(const std::string& name);

// "SatSolver.cc" for "SatSolver-1.cc", which is what Canvas calls a second upload of that name.
std::string withoutResubmission(const std::string& name);

// The name and username from a Blackboard receipt's first line, "Name: Ada Lovelace (ada)".
std::optional<Student> readReceipt(const std::string& text);

}  // namespace twosat::submission
