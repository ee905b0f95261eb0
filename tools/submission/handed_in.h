#pragma once

#include "tools/submission/student.h"
#include "tools/submission/unpack.h"

namespace twosat::submission {

// One student's work, found but not yet read.
struct Submission {
  std::string name;
  std::string source;  // the folder or archive that it was found in
  Student student = {};
  std::vector<Upload> uploads = {};
  std::vector<std::string> notes = {};
  std::string unreadable = {};  // why its files could not even be listed
  std::string elsewhere = {};   // where a person should look if the uploads hold no solver
  // What the platform says of when it came. The time has no zone, as in 2026-12-14 23:59:00.
  std::string time = {};
  std::string wordsOnLateness = {};
  bool hasEarlierAttempts = false;
};

}  // namespace twosat::submission
