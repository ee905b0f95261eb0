// From a folder's options to the rules that everyone is graded by. The kit, the cases, the main
// program and the gradebook are read where the options say. The folder keeps a copy of each, which
// takes its place when it is gone.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tools/grade/grader.h"
#include "tools/grade/ledger.h"
#include "tools/grade/options.h"
#include "tools/grade/own_files.h"

namespace twosat::grade {

struct CourseFile {
  std::filesystem::path original;
  std::filesystem::path path;  // the original, or else our copy
  bool isCopy = false;
};

struct CourseSetUp {
  std::optional<CourseFile> kit, cases, main, gradebook;
  kit::Settings settings = {};
  // Its cases are not read yet, which takes longer than all the rest of a run that changes nothing.
  Course course = {};
  kit::CaseOptions caseOptions = {};
  std::size_t caseCount = 0;
  std::size_t hiddenCount = 0;
  std::string gradebookBytes = {};
  support::Files handedOut = {};  // the code that students got

  std::string checksum = {};  // of all the rules that a score depends on, but for the deadline
  Basis basis = {};
  // What each subfolder of stored/ must hold. One that is in use as a copy has no entry.
  std::map<std::string, support::Files> copies = {};
  std::vector<Diagnostic> warnings = {};
};

// Without the options kit and cases, there are no rules. Throws FileError and
// std::invalid_argument.
CourseSetUp setUpCourse(const Options& options, const std::filesystem::path& folder);

// The copies that this replaces move to stored/earlier.
void storeCopies(const CourseSetUp& setUp, const std::filesystem::path& folder, OwnFiles& ownFiles);

}  // namespace twosat::grade
