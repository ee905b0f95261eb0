// What had to be changed, or guessed, to make a submission build with the kit's Makefile.
#pragma once

#include <string>
#include <vector>

#include "tools/submission/driver.h"
#include "tools/submission/project.h"

namespace twosat::submission {

struct Repairs {
  struct Substitute {
    std::string used;
    std::string other;
  };
  struct OwnFile {
    std::string name;
    bool isComparable;  // we know what the course handed out under that name
  };

  std::vector<Substitute> headers = {};   // the other is a second version that differs
  std::vector<Substitute> includes = {};  // the other is the name as it was written
  Driver driver = {};
  bool knowsMain = true;
  std::vector<OwnFile> replaced = {};
  bool lacksHeader = false;
};

// Tells of them in the project's notes and doubts.
void addRemarks(const Repairs& repairs, Project& project);

}  // namespace twosat::submission
